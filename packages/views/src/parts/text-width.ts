// How wide a text is, and where it wraps. These are estimates, since a page is made where no font can be measured.

/** Letters' widths in ems, as in DejaVu Sans, the widest of the usual fonts. Any other letter counts as 1.1. */
const WIDTH_CLASSES: readonly (readonly [RegExp, number])[] = [
  [/^[ijlI .,:;'|]/, 0.33],
  [/^[frt()[\]/\\!"-]/, 0.43],
  [/^[mwMW@%<>&#+=…шщюжфШЩЮЖФМ]/, 0.98],
  [/^[cksvxyz]/, 0.58],
  [/^[\p{Ll}\d_]/u, 0.64],
  [/^\p{Lu}/u, 0.76],
];

const lettersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** The width of a text, in multiples of its font's size. */
export const emsOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (WIDTH_CLASSES.find(([kind]) => kind.test(letter))?.[1] ?? 1.1), 0);

/** The words of a text. One that is wider than a line is broken into its letters. */
export function piecesOf(text: string, ems: number): string[] {
  return text.split(/(?<=\s)/).flatMap((word) => (emsOf(word.trim()) > ems ? lettersOf(word) : word));
}

/** Fills lines with the pieces, in their order. */
export function wrap(
  pieces: readonly string[],
  ems: number,
  join = (line: string, piece: string) => line + piece,
): string[] {
  const lines = [""];
  for (const piece of pieces) {
    const line = lines.at(-1)!;
    if (line && emsOf(join(line, piece).trim()) > ems) lines.push(piece);
    else lines[lines.length - 1] = join(line, piece);
  }
  return lines.map((line) => line.trim());
}
