// How large a guard's rota can be printed. CSS cannot shrink text to fit a page, so its height is estimated here.
import { emsOf, piecesOf, wrap } from "../parts/text-width.js";

/** One line of a night. */
export type Row = readonly [when: string, place: string];

/** The sizes of type in points that a sheet may be printed in, the preferred first. */
const SIZES = [12, 11, 10, 9, 8, 7];

/** The numbers of columns on a sheet, the preferred first. */
const COLUMNS = [2, 3, 4, 5];

/** The size for a rota that fits one sheet in none of them. */
const RUNNING_ON = 9;

/** What A4 and US Letter both leave for the nights, in points. */
const PAPER = { width: 525, height: 675 };

/** In ems: a line, the rule and space of a row, a night's heading, and the gaps after a time and between columns. */
const EMS = { line: 1.2, row: 0.34, heading: 2.8, afterTime: 0.7, gap: 2 };

/** The ems that a column has for a place, at least and at most. A longer name wraps. */
const PLACE = { least: 8, most: 14 };

/** As CSS variables: the width of a column on a screen, and the largest type and the columns that fit these nights on one sheet. */
export function fitToPaper(nights: readonly (readonly Row[])[]): Record<string, string> {
  const distinct = (cell: 0 | 1): string[] => [...new Set(nights.flat().map((row) => row[cell]))];
  const time = Math.max(...distinct(0).map(emsOf)) + EMS.afterTime;
  const width = Math.ceil(time + Math.min(Math.max(PLACE.least, ...distinct(1).map(emsOf)), PLACE.most));
  const fits = ({ size, columns }: { size: number; columns: number }): boolean => {
    const room = (PAPER.width / size + EMS.gap) / columns - EMS.gap - time;
    if (room < PLACE.least) return false;
    const heights = new Map(
      distinct(1).map((place) => {
        // A browser begins a new line for a word that it has to break.
        const broken = place.split(/\s/).filter((word, at) => at > 0 && emsOf(word) > room).length;
        return [place, EMS.row + EMS.line * (wrap(piecesOf(place, room), room).length + broken)];
      }),
    );
    let [used, filled] = [1, 0];
    for (const rows of nights) {
      const height = size * rows.reduce((sum, [, place]) => sum + heights.get(place)!, EMS.heading);
      if (filled + height > PAPER.height) [used, filled] = [used + 1, 0];
      filled += height;
      if (used > columns || filled > PAPER.height) return false;
    }
    return true;
  };
  const choices = SIZES.flatMap((size) => COLUMNS.map((columns) => ({ size, columns })));
  const { size, columns } = choices.find(fits) ?? { size: RUNNING_ON, columns: `${width}em` };
  return { "--night": `${width}em`, "--print-size": `${size}pt`, "--print-columns": String(columns) };
}
