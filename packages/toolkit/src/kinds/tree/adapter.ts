import { formatEfg, formatMatrix, formatNfg, parseEfg, parseMatrix, parseNfg } from "@atsg/core/formats";
import { markIfUnicode } from "../../problem/byte-order-mark.js";
import { spokenName } from "../../wording/spoken-name.js";
import type { KindAdapter } from "../kind.js";
import { treeFacts } from "./facts.js";

/** Games whose files list every outcome: Gambit's trees and tables, and payoff matrices. */
export const tree: KindAdapter = {
  read({ format, text }, { leader, zeroSum }) {
    const game =
      format === "efg"
        ? parseEfg(text, { leader })
        : format === "nfg"
          ? parseNfg(text, { leader })
          : parseMatrix(text, { leader, zeroSum });
    const { title, players, warnings } = game;
    const role = format === "efg" ? "leads" : `leads and picks the ${leader === 2 ? "column" : "row"}`;
    const reading = `${game.reading}; ${spokenName(players.leader)} ${role}`;
    return { game, title, players, reading, warnings, details: zeroSum ? { zeroSum } : {} };
  },
  write({ game, title, players }, format, onWarning) {
    const named = { ...game, title, players };
    if (format === "efg") return formatEfg(named, { onWarning });
    if (format === "nfg") return formatNfg(named, { onWarning });
    return markIfUnicode(formatMatrix(named, { delimiter: format === "tsv" ? "\t" : "," }));
  },
  facts: treeFacts,
};
