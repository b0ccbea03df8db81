/** The header is looked for among this many characters. */
const HEADER_REACH = 20_000;

/** A payoff column's name, with its two words in either order and anything but a letter between them. */
const PAYOFF_COLUMN =
  /(defender|attacker)(?:'s)?[ _.:(-]*((?:un)?covered)|((?:un)?covered)[ _.:(-]*(defender|attacker)/gi;

/** Whether a text is meant as a target table, not a payoff matrix: one of its lines names at least two of the payoff columns. */
export function isTargetTable(text: string): boolean {
  const lines = text.slice(0, HEADER_REACH).split(/[\r\n]/);
  const isHeader = (line: string): boolean => [...line.matchAll(PAYOFF_COLUMN)].length >= 2;
  return !/^\s*([{[]|[EN]FG\s)/.test(text) && lines.some((line) => isHeader(line) && !/^\s*#/.test(line));
}
