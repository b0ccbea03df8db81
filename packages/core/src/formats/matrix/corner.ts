/** A backslash that has no other beside it. */
const SEPARATOR = /(?<!\\)\\(?!\\)/;

/** The corner cell that names both players: `Guard \ Thief`. A backslash in a name is doubled. */
export function formatCorner(first: string, second: string): string {
  return [first, second].map((name) => name.replaceAll("\\", "\\\\")).join(" \\ ");
}

/** The two players' names in a corner cell, or none. */
export function playersIn(corner: string): string[] {
  const names = corner.split(SEPARATOR);
  return names.length === 2 ? names.map((name) => name.replaceAll("\\\\", "\\")) : [];
}
