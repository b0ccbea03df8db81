// The values in cells, as people type them and as spreadsheets save them.
import { InputError } from "@atsg/core";
import { minuteOfDay, minutesIn } from "@atsg/warehouse/site-file";
import { type Column, type Unit, unitOf } from "./headings.js";

/** A row of a table, or the properties of a feature, a node or an edge. A number is exact: no notation hides it. */
export interface Row {
  /** Its place in its file, such as "line 4". */
  readonly where: string;
  readonly cells: readonly (string | number | undefined)[];
  /** Only in a text table: reads a bare number such as 1,250 by the decimal mark of the whole table. */
  number?(column: number): number;
}

/** What people and programs put into a cell that has no value. */
const BLANK = /^(|[-–—]+|n\/?a|nan|none|null)$/i;

/** 1,250 and 1.250 are thousands in one country and decimals in another. */
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const AMBIGUOUS = "has a mark that may group thousands or start decimals; write 1250 or 1.25";

const GROUPED = /^([1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*|[1-9]\d?(,)(?:\d\d,)+\d{3})(?:(?!\2)[.,](\d+))?$/;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** The most characters that a site file allows in a name. */
const LONGEST_NAME = 200;

/** A cell's text on one line. */
export function textIn({ cells }: Row, column: Column | undefined): string {
  const cell = column && cells[column.index];
  if (cell === undefined) return "";
  return String(cell)
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, " ")
    .trim();
}

/** The error for one cell. `cause` continues a sentence about it: "is not a number". */
export function cellError(row: Row, column: Column, cause: string): InputError {
  const text = textIn(row, column);
  const cell = text === "" ? "the cell" : JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  return new InputError(`${row.where}, under ${JSON.stringify(column.heading)}: ${cell} ${cause}`);
}

/** Reads the cells of a column that are not blank. A missing column is blank throughout. */
function reader<Value>(
  read: (text: string, row: Row, column: Column) => Value,
): (row: Row, column: Column | undefined) => Value | undefined {
  return (row, column) => {
    // NFKC turns full-width digits into plain ones.
    const text = textIn(row, column).normalize("NFKC");
    return column && !BLANK.test(text) ? read(text, row, column) : undefined;
  };
}

export function nameIn(row: Row, column: Column | undefined): string | undefined {
  const name = textIn(row, column).normalize("NFC");
  if (column && name.length > LONGEST_NAME)
    throw cellError(row, column, `is too long for a name, which may have ${LONGEST_NAME} characters`);
  return name || undefined;
}

/** A number whose marks can be read in one way only, or else NaN. */
function plainNumber(text: string): number {
  const [, whole, , , decimals = "0"] = GROUPED.exec(text) ?? [];
  if (whole) return Number(`${whole.replace(/\D/g, "")}.${decimals}`);
  return PLAIN.test(text) ? Number(text.replace(",", ".")) : NaN;
}

/** The number that `digits`, a part of a cell, stand for. */
function numberOf(digits: string, row: Row, column: Column): number {
  const cell = row.cells[column.index];
  if (typeof cell === "number") return cell;
  if (!TWO_READINGS.test(digits)) return plainNumber(digits.replace("−", "-"));
  if (row.number && cell === digits) return row.number(column.index);
  if (digits.includes(".") && (!row.number || !digits.endsWith("0"))) return Number(digits);
  throw cellError(row, column, AMBIGUOUS);
}

/** A number from `-most` to `most`, such as a latitude. */
export function numberIn(row: Row, column: Column | undefined, most = Number.MAX_VALUE): number | undefined {
  return reader((text, _, column) => {
    const number = numberOf(text.replace(/°$/, ""), row, column);
    if (Math.abs(number) <= most) return number;
    throw cellError(
      row,
      column,
      `is not a number${most < Number.MAX_VALUE ? ` from -${most} to ${most}` : ""}`,
    );
  })(row, column);
}

/** A sum of money, such as "£120,000", "120.000,00 €" or "1.2M". Money has no three decimals, so 120,000 is whole. */
export const amountIn = reader((text, row, column) => {
  const bare = text.replace(/^[A-Z]{0,3} ?\p{Sc}|^[A-Z]{3}|\p{Sc}|[A-Z]{3}$|(zł|kr\.?|[.,]-)$/gu, "").trim();
  const [, digits = "", suffix] = /^(.*?) ?([km])?$/i.exec(bare) ?? [];
  // Under "Loss (£m)", the m stands for millions and not for metres.
  const scale = column.unit?.kind === "money" ? column.unit.size : column.unit?.kind === "length" ? 1e6 : 1;
  const factor = suffix ? (/k/i.test(suffix) ? 1e3 : 1e6) : scale;
  const isExact = typeof row.cells[column.index] === "number";
  const mayHaveDecimals = factor > 1 || (bare === text && /\.\d\d[1-9]$/.test(digits));
  if (!isExact && mayHaveDecimals && TWO_READINGS.test(digits)) throw cellError(row, column, AMBIGUOUS);
  const amount = (isExact ? Number(text) : plainNumber(digits)) * factor;
  if (amount < 0) throw cellError(row, column, "is below 0; write a loss without a minus sign");
  if (!Number.isFinite(amount)) throw cellError(row, column, "is not an amount such as 25000");
  return Number(amount.toPrecision(15));
});

/** Whether a cell that `amountIn` reads as whole, such as 120.000, might have been meant as decimals. */
export function hasThousandsMark(row: Row, column: Column): boolean {
  return typeof row.cells[column.index] === "string" && TWO_READINGS.test(textIn(row, column));
}

/** A time in minutes, or a length in metres. */
export interface Quantity {
  readonly kind: Unit["kind"];
  readonly size: number;
  /** False if neither the cell nor its heading names a unit. */
  readonly hasUnit: boolean;
}

/** Reads "90", "1.5 min", "1 h 30 min", "0:01:30" or "40 m". A bare number is in its heading's unit, or in that of `kind`. */
export function quantityIn(
  row: Row,
  column: Column | undefined,
  kind: "time" | "length",
): Quantity | undefined {
  return reader((text, _, column): Quantity => {
    // Where a time is expected, "5m" is five minutes.
    const isLength = kind === "length" && /^[^a-z]*m\.?$/i.test(text);
    const time = /^\d+:\d\d(:\d\d)?$/.test(text) ? spanIn(text, row, column) : minutesIn(text);
    if (time >= 0 && !isLength) return { kind: "time", size: time, hasUnit: true };
    const [, digits = "", word] = /^(.*?) ?([a-z]+)?\.?$/i.exec(text) ?? [];
    const unit = word ? unitOf(word.toLowerCase()) : column.unit?.kind === kind ? column.unit : undefined;
    const number = word && unit?.kind !== "length" ? NaN : numberOf(digits, row, column);
    if (number >= 0 && number < Infinity)
      return { kind: unit?.kind ?? kind, size: number * (unit?.size ?? 1), hasUnit: unit !== undefined };
    const example = kind === "time" ? 'a time such as 3 or "90 s"' : 'a length such as 40 or "1.2 km"';
    throw cellError(row, column, number < 0 ? "is below 0" : `is not ${example}`);
  })(row, column);
}

/** The minutes in "0:01:30". Whether "1:30" has hours or seconds, only its heading can tell. */
function spanIn(text: string, row: Row, column: Column): number {
  const [first, second, third] = text.split(":").map(Number);
  if (third !== undefined) return 60 * first + second + third / 60;
  if (/\bh+:m/i.test(column.heading)) return 60 * first + second;
  if (/\bm\w*:s/i.test(column.heading)) return first + second / 60;
  throw cellError(
    row,
    column,
    'may be hours and minutes, or minutes and seconds; write it like "90 s" or 0:01:30',
  );
}

/** The minutes from midnight, or NaN. A spreadsheet may put a date before a time, or drop the minutes of a whole hour. */
function timeOfDay(text: string): number {
  return minuteOfDay(
    text
      .replace(/^[\d/.-]{8,10}[ T]/, "")
      .replace(/^\d\d?$/, "$&:00")
      .replace(/^\d{3}$/, "0$&"),
  );
}

/** A time of day, in minutes from midnight. */
export const timeOfDayIn = reader((text, row, column) => {
  const time = timeOfDay(text);
  // A spreadsheet keeps 06:00 as 0.25, which must not be read as 00:25.
  if (Number.isNaN(time) || /^0\.(?!00$)/.test(text))
    throw cellError(row, column, "is not a time of day such as 22:00");
  return time;
});

/** The two times of day in "22:00-06:00" or "10 pm to 6 am". */
export const hoursIn = reader((text, row, column): [from: number, until: number] | undefined => {
  if (/^(always|any( ?time)?|all (day|night)|24 ?(\/7|h(ours|rs)?))$/i.test(text)) return undefined;
  const times = text.split(/ ?(?:[-–—]|\.\.|\bto\b|\buntil\b) ?/i).map(timeOfDay);
  if (times.length === 2 && !times.some(Number.isNaN)) return [times[0], times[1]];
  throw cellError(row, column, "is not two times of day such as 22:00-01:00");
});

/** A tick. The words after "yes" are those with which OpenStreetMap marks an entrance. */
export const isTicked = reader((text, row, column) => {
  if (/^(y|t|true|x|1(\.0+)?|[✓✔☑]\uFE0F?|entrance|exit|yes|main|service|secondary|emergency)$/i.test(text))
    return true;
  if (/^(no?|f|false|0(\.0+)?|☐)$/i.test(text)) return false;
  throw cellError(row, column, "is neither yes nor no");
});
