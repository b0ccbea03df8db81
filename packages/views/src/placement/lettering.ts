// Fits rooms' names into boxes. SVG does not wrap text.
import type { MapRoom } from "../floor/floor-map.js";
import type { Size } from "../floor/geometry.js";
import { emsOf, piecesOf, wrap } from "../parts/text-width.js";

/** The widths that a plan's boxes may have, and the sizes of letters, the preferred first. */
const WIDTHS = [64, 78, 92, 108, 128];
const FONT_SIZES = [15, 14, 13, 12];
const MOST_LINES = 3;

/** The space around a name: at its sides together, and for a target's tag above and a percentage below. */
const PADDING = { across: 12, down: 32 };

type Lettering = Pick<MapRoom, "lines" | "fontSize">;

/** The smallest box that suits the names, and each name as it fits there. A name that is too long loses its middle. */
export function letter(names: readonly string[]): { box: Size; letterings: Lettering[] } {
  const fitsAll = (width: number): boolean => names.every((name) => wholeWords(name, width));
  const width = WIDTHS.find(fitsAll) ?? WIDTHS.at(-2)!;
  const letterings = names.map((name) => wholeWords(name, width) ?? brokenWords(name, width));
  const tallest = Math.max(...letterings.map(({ lines, fontSize }) => lines.length * fontSize));
  return { box: { width, height: 2 * Math.ceil((tallest + PADDING.down) / 2) }, letterings };
}

function wholeWords(name: string, width: number): Lettering | undefined {
  const words = name.split(/(?<=[\s/_-])/);
  for (const fontSize of FONT_SIZES.slice(0, width < WIDTHS[2] ? 2 : undefined)) {
    const ems = (width - PADDING.across) / fontSize;
    const lines = wrap(words, ems);
    const most = fontSize > FONT_SIZES[2] ? MOST_LINES - 1 : MOST_LINES;
    if (lines.length <= most && lines.every((line) => emsOf(line) <= ems)) return { lines, fontSize };
  }
  return undefined;
}

/** The end of a name is kept, since that is often what tells rooms apart. */
function brokenWords(name: string, width: number): Lettering {
  const fontSize = FONT_SIZES.at(-1)!;
  const ems = (width - PADDING.across) / fontSize;
  const pieces = piecesOf(name, ems);
  const lines = wrap(pieces, ems);
  if (lines.length <= MOST_LINES) return { lines, fontSize };
  const end = wrap(pieces.toReversed(), ems - 1, (line, piece) => piece + line)[0];
  return { lines: [...lines.slice(0, MOST_LINES - 1), `…${end}`], fontSize };
}
