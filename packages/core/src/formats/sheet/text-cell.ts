import { looksLikePair } from "./payoff-cell.js";

/** A spreadsheet would run such a name as a formula, or we would read it as payoffs. */
function needsMark(name: string): boolean {
  const bare = name.replace(/^'+/, "").trim();
  return /^[=+\-@＝＋－＠]/.test(bare) || looksLikePair(bare);
}

/** A name as a cell that stays text: where needed, after an apostrophe, as in a spreadsheet. */
export function toTextCell(name: string): string {
  return needsMark(name) ? `'${name}` : name;
}

export function fromTextCell(cell: string): string {
  return cell.startsWith("'") && needsMark(cell) ? cell.slice(1) : cell;
}
