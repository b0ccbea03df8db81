// From a row, with the columns that were found for it, to a room's facts or a walk's time. All formats share this.
import { InputError } from "@atsg/core";
import type { Coordinates, Hours, RoomFacts, Survey, Theft } from "../survey.js";
import {
  amountIn,
  cellError,
  hasThousandsMark,
  hoursIn,
  isTicked,
  numberIn,
  quantityIn,
  type Row,
  textIn,
  timeOfDayIn,
} from "./cells.js";
import type { ChosenColumns, Column, Columns, RoomMeaning, WalkMeaning } from "./headings.js";

/** What a reader needs: where to put its findings, and what the user has said. */
export interface Reading {
  readonly survey: Survey;
  readonly chosen: ChosenColumns;
  /** The file's name, with that of the sheet in a workbook. */
  readonly source: string;
  /** Is told the headings of each table, so that a chosen heading that no file has can be refused. */
  readonly onHeadings: (headings: readonly string[]) => void;
}

/** What plain x and y are: degrees, metres on a map with y to the north, or a drawing with y downwards. */
export type Plane = "degrees" | "map" | "drawing";

/** Named values as a table, with a column for each name that occurs. */
export function tableOf(
  records: readonly { readonly where: string; readonly values: ReadonlyMap<string, string | number> }[],
): { headings: string[]; rows: Row[] } {
  const indexOf = new Map<string, number>();
  const rows = records.map(({ where, values }) => {
    const cells: (string | number)[] = [];
    for (const [heading, value] of values) {
      if (!indexOf.has(heading)) indexOf.set(heading, indexOf.size);
      cells[indexOf.get(heading)!] = value;
    }
    return { where, cells };
  });
  return { headings: [...indexOf.keys()], rows };
}

export function factsIn(row: Row, columns: Columns<RoomMeaning>, plane: Plane, reading: Reading): RoomFacts {
  const kind = textIn(row, columns.kind);
  const theft = theftIn(row, columns, reading);
  const isEntrance = isTicked(row, columns.entrance) ?? /\b(entrance|entry|way in)\b/i.test(kind);
  const isExit = isTicked(row, columns.exit) ?? /\b(exit|way out)\b/i.test(kind);
  return {
    ...(theft && { theft }),
    ...(isEntrance && { isEntrance }),
    ...(isExit && { isExit }),
    ...whereaboutsIn(row, columns, plane),
  };
}

function whereaboutsIn(row: Row, columns: Columns<RoomMeaning>, plane: Plane): RoomFacts {
  const pairIn = (one?: Column, other?: Column, most: number[] = []): Coordinates | undefined => {
    const [first, second] = [numberIn(row, one, most[0]), numberIn(row, other, most[1])];
    if (first !== undefined && second !== undefined) return [first, second];
    if (!one || !other || (first ?? second) === undefined) return undefined;
    throw cellError(row, first === undefined ? one : other, "is empty, but a place needs both its numbers");
  };
  const coordinates =
    pairIn(columns.longitude, columns.latitude, [180, 90]) ??
    (plane === "degrees" ? pairIn(columns.x, columns.y, [180, 90]) : undefined);
  if (coordinates) return { coordinates };
  const point = pairIn(columns.x, columns.y);
  return point ? { position: [point[0], plane === "map" ? -point[1] : point[1]] } : {};
}

/** A room that has no loss is no target, and its other cells about a theft are not read. */
function theftIn(row: Row, columns: Columns<RoomMeaning>, reading: Reading): Theft | undefined {
  const loss = amountIn(row, columns.loss);
  const gain = loss === undefined ? undefined : amountIn(row, columns.gain);
  const { assumed } = reading.survey.notes;
  if (columns.loss && hasThousandsMark(row, columns.loss))
    assumed.add("In an amount such as 120,000 or 120.000, the mark groups thousands.");
  const hasFigures = [columns.gain, columns.takes].some((column) => /[1-9]/.test(textIn(row, column)));
  if (loss === undefined && columns.loss && hasFigures)
    assumed.add(`${textIn(row, columns.name ?? columns.id) || row.where} has no loss, so it is no target.`);
  if (loss === undefined || (loss === 0 && !gain)) return undefined;
  const takes = quantityIn(row, columns.takes, "time");
  if (takes && columns.takes) {
    if (takes.kind !== "time") throw cellError(row, columns.takes, 'is not a time such as 15 or "15 min"');
    if (!takes.hasUnit) assumeUnit(columns.takes, "minutes", reading);
  }
  return { loss, gain, minutes: takes?.size, hours: theftHoursIn(row, columns) };
}

function theftHoursIn(row: Row, { hours, opens, closes }: Columns<RoomMeaning>): Hours | undefined {
  const [from, until] = [timeOfDayIn(row, opens), timeOfDayIn(row, closes)];
  if (from === undefined && until === undefined) return hoursIn(row, hours);
  return [from, until];
}

/** The minutes of a walk: its time if the row has one, or else its length at walking speed. */
export function walkMinutesIn(row: Row, columns: Columns<WalkMeaning>, reading: Reading): number | undefined {
  const time = quantityIn(row, columns.minutes, "time");
  const measure = time ?? quantityIn(row, columns.metres, "length");
  if (!measure) return undefined;
  if (!measure.hasUnit)
    assumeUnit((time ? columns.minutes : columns.metres)!, time ? "minutes" : "metres", reading);
  return measure.kind === "time" ? measure.size : reading.survey.minutesFor(measure.size);
}

function assumeUnit({ heading }: Column, unit: string, { survey }: Reading): void {
  survey.notes.assumed.add(`The column ${JSON.stringify(heading)} is in ${unit}.`);
}

/** Leaves out the columns that a street map has for cars, and a time where the user chose a length. */
export function onFoot(
  columns: Columns<WalkMeaning>,
  isStreetMap: boolean,
  { chosen, survey }: Reading,
): Columns<WalkMeaning> {
  const isForCars = isStreetMap && columns.metres && /travel/i.test(columns.minutes?.heading ?? "");
  const ignoresTime = chosen.minutes === undefined && (isForCars || (chosen.metres && columns.metres));
  const ignoresOneWay = isStreetMap && chosen.oneWay === undefined;
  if (ignoresOneWay && columns.oneWay) survey.notes.assumed.add("One-way streets can be walked both ways.");
  return {
    ...columns,
    ...(ignoresTime && { minutes: undefined }),
    ...(ignoresOneWay && { oneWay: undefined }),
  };
}

/** Refuses walks whose only measure is in a column such as "weight", which may be a time or a length. */
export function refuseUnknownMeasure(
  headings: readonly string[],
  rows: readonly Row[],
  columns: Columns<WalkMeaning>,
  chosen: ChosenColumns,
): void {
  if (columns.minutes || columns.metres || columns.geometry || chosen.minutes === "") return;
  const known = new Set(Object.values(columns).map((column) => column?.index));
  const heading = headings.find(
    (heading, index) =>
      !known.has(index) &&
      !/^(|#|no\.?|key|index|.*id)$/i.test(heading) &&
      /^\d[\d.,]*$/.test(String(rows[0]?.cells[index])),
  );
  if (heading === undefined) return;
  const quoted = JSON.stringify(heading);
  throw new InputError(
    `the column ${quoted} may hold times or lengths; add --column minutes=${quoted} or --column metres=${quoted}, ` +
      "or --column minutes= if it holds neither",
  );
}
