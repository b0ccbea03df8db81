// How a guard's nights are laid on sheets of paper. CSS cannot shrink text to fit a page, so its height is estimated here.
import { emsOf, piecesOf, wrap } from "../parts/text-width.js";
import type { Row } from "./rows.js";

type Night = readonly Row[];

/** Some nights in a row that are printed together. */
export interface Sheet {
  /** The first of them, counted from 0. */
  readonly first: number;
  readonly nights: readonly Night[];
  /** As CSS variables: the widths of a time and of a column on a screen, and the type and the columns on paper. */
  readonly style: Readonly<Record<string, string>>;
}

interface Setting {
  /** Of the type, in points. */
  readonly size: number;
  readonly columns: number;
}

const settingsOf = (sizes: readonly number[]): Setting[] =>
  sizes.flatMap((size) => [2, 3, 4, 5, 6].map((columns) => ({ size, columns })));

/** The preferred first. Small type is used only to keep to one sheet, and the smallest only for a single night. */
const EASY = settingsOf([12, 11, 10, 9]);
const SMALL = [...EASY, ...settingsOf([8.5, 8, 7.5, 7])];
const SMALLEST = [...SMALL, ...settingsOf([6.5, 6])];

/** What A4 and US Letter both leave for the nights, in points. */
const PAPER = { width: 525, height: 675 };

/** In ems: a line, the rule and space of a row, a night's heading and its width with a date, and the gaps after a time and between columns. */
const EMS = { line: 1.2, row: 0.24, heading: 2.8, dated: 19, afterTime: 0.6, gap: 1.4 };

/** The ems that a column has for a place, at least and at most. A longer name wraps. */
const PLACE = { least: 8, most: 14 };

/** Bold type is this much wider. */
const BOLD = 1.13;

/** A sheet for each night, which runs from one column into the next. */
export function sheetForEach(nights: readonly Night[]): Sheet[] {
  const { fits, sheet } = measure(nights, true);
  return nights.map((night, first) =>
    sheet(
      first,
      1,
      SMALLEST.find((setting) => fits([night], setting)),
    ),
  );
}

/** As few sheets as will do, each night whole in a column. */
export function sharedSheets(nights: readonly Night[]): Sheet[] {
  const { fits, sheet } = measure(nights, false);
  const forAll = SMALL.find((setting) => fits(nights, setting));
  if (forAll) return [sheet(0, nights.length, forAll)];
  const sheets: Sheet[] = [];
  for (let first = 0; first < nights.length; first += sheets.at(-1)!.nights.length) {
    const settingFor = (count: number): Setting | undefined =>
      (count > 1 ? EASY : SMALLEST).find((setting) => fits(nights.slice(first, first + count), setting));
    let count = 1;
    while (first + count < nights.length && settingFor(count + 1)) count++;
    sheets.push(sheet(first, count, settingFor(count)));
  }
  return sheets;
}

interface Measure {
  readonly fits: (nights: readonly Night[], setting: Setting) => boolean;
  /** Without a setting, the sheet runs on to further pages. */
  readonly sheet: (first: number, count: number, setting?: Setting) => Sheet;
}

function measure(all: readonly Night[], splitsNights: boolean): Measure {
  const widest = (cell: "when" | "what"): number =>
    [...new Set(all.flatMap((rows) => rows.map((row) => row[cell])))].reduce(
      (most, text) => Math.max(most, emsOf(text)),
      0,
    );
  const time = widest("when") && widest("when") + EMS.afterTime;
  const width = Math.ceil(time + Math.min(Math.max(PLACE.least, widest("what")), PLACE.most));
  const known = new Map<string, number>();
  const heightOf = ({ what, kind }: Row, room: number): number => {
    const ems = ["check", "post", "break", "end"].includes(kind!) ? room / BOLD : room;
    const key = `${ems} ${what}`;
    if (!known.has(key)) known.set(key, EMS.row + EMS.line * linesOf(what, ems));
    return known.get(key)!;
  };
  return {
    fits(nights, { size, columns }) {
      const room = (PAPER.width / size + EMS.gap) / columns - EMS.gap - time;
      if (room < PLACE.least) return false;
      const height = PAPER.height / size - (splitsNights ? EMS.heading : 0);
      // A heading with a date takes a second line in a narrow column.
      const heading = EMS.heading + (room + time < EMS.dated ? 1.1 * EMS.line : 0);
      let [used, filled] = [1, 0];
      for (const rows of nights) {
        const heights = rows.map((row) => heightOf(row, room));
        for (const block of splitsNights ? heights : [heights.reduce((sum, each) => sum + each, heading)]) {
          if (filled + block > height) [used, filled] = [used + 1, 0];
          filled += block;
          if (used > columns || filled > height) return false;
        }
      }
      return true;
    },
    sheet: (first, count, setting) => ({
      first,
      nights: all.slice(first, first + count),
      style: {
        "--time": `${time.toFixed(2)}em`,
        "--night": `${width}em`,
        "--print-size": `${(setting ?? EASY.at(-1)!).size}pt`,
        "--print-columns": String(setting?.columns ?? `${width}em`),
      },
    }),
  };
}

function linesOf(text: string, ems: number): number {
  // A browser begins a new line for a word that it has to break.
  const broken = text.split(/\s/).filter((word, at) => at > 0 && emsOf(word) > ems).length;
  return wrap(piecesOf(text, ems), ems).length + broken;
}
