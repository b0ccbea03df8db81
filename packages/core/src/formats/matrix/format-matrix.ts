import type { Game } from "../../game/game.js";
import { type GameNames, namesOf } from "../named-game.js";
import { formatNumber } from "../numbers.js";
import { joinCells } from "../sheet/sheet.js";
import { toTextCell } from "../sheet/text-cell.js";
import { tableOf } from "../table.js";
import { formatCorner } from "./corner.js";

/** A game of one move each as CSV, or with a tab as `delimiter` as TSV. The leader picks the row. */
export function formatMatrix(
  game: Game & Partial<GameNames>,
  { delimiter = "," }: { readonly delimiter?: "," | ";" | "\t" } = {},
): string {
  const table = tableOf(game);
  const { leader, follower } = namesOf(game).players;
  const header = [formatCorner(leader, follower), ...table.columns].map(toTextCell);
  // The brackets keep a spreadsheet from taking "-1, 2" for a formula.
  const pair = (row: number, column: number): string =>
    `(${table.cell(row, column).map(formatNumber).join(", ")})`;
  const body = table.rows.map((name, row) => [
    toTextCell(name),
    ...table.columns.map((_, column) => pair(row, column)),
  ]);
  return joinCells([header, ...body], delimiter);
}
