import { formatEfg, formatMatrix, formatNfg, parseEfg, parseMatrix, parseNfg } from "@atsg/core/formats";
import type { KindAdapter } from "../kind.js";
import { treeFacts } from "./facts.js";

/** Games whose files list every outcome: Gambit's trees and tables, and payoff matrices. */
export const tree: KindAdapter = {
  read({ format, text }, { leader }) {
    const parse = format === "efg" ? parseEfg : format === "nfg" ? parseNfg : parseMatrix;
    const game = parse(text, { leader });
    return { game, title: game.title, players: game.players, warnings: [] };
  },
  write({ game, title, players }, format) {
    const named = { ...game, title, players };
    if (format === "efg") return formatEfg(named);
    if (format === "nfg") return formatNfg(named);
    return markIfUnicode(formatMatrix(named, { delimiter: format === "tsv" ? "\t" : "," }));
  },
  facts: treeFacts,
};

/** Without a byte-order mark, Excel reads a name such as "Café" in a legacy code page. */
function markIfUnicode(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
