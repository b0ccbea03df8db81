import type { Game } from "../../game/game.js";
import { type GameNames, namesOf, type WarningOptions } from "../named-game.js";
import { formatNumber } from "../numbers.js";
import { tableOf } from "../table.js";
import { LabelWriter } from "./label-writer.js";
import { formatPrologue } from "./prologue.js";

/**
 * The text of a Gambit strategic-form file, with the leader as player 1. The game must be one move of
 * each player. It is the outcome version, the one whose strategies have names. Names that Gambit would refuse
 * are changed, with a warning.
 */
export function formatNfg(game: Game & Partial<GameNames>, { onWarning }: WarningOptions = {}): string {
  const table = tableOf(game);
  const names = namesOf(game);
  const labels = new LabelWriter();
  const [rows, columns] = [table.rows, table.columns].map((list) => labels.list(list));
  const outcomes = table.columns.flatMap((_, column) =>
    table.rows.map((_, row) => `{ "" ${table.cell(row, column).map(formatNumber).join(", ")} }`),
  );
  const text = [
    formatPrologue("nfg", names, labels),
    `\n{ ${rows}\n${columns}\n}`,
    labels.text(names.comment),
    `\n{\n${outcomes.join("\n")}\n}`,
    `${outcomes.map((_, index) => index + 1).join(" ")}\n`,
  ].join("\n");
  for (const warning of labels.warnings()) onWarning?.(warning);
  return text;
}
