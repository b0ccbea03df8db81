import { InputError } from "@atsg/core";
import readWorkbook from "read-excel-file/universal";
import { NoHeadingsError } from "../errors.js";
import { namingFile } from "../../reading/naming-file.js";
import type { Reading } from "./records.js";
import { NO_HEADER, readTables, type TableRow } from "./tables.js";

/** Reads the tables on every sheet of an .xlsx file. A sheet without one, such as a cover page, is passed over. */
export async function readXlsx(bytes: Uint8Array, reading: Reading): Promise<void> {
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((cause: unknown) => {
    throw new InputError(
      "this is not a whole .xlsx workbook; save it as .xlsx or CSV, or unpack it if it is an archive",
      { cause },
    );
  });
  let hasTable = false;
  for (const { sheet, data } of sheets) {
    const name = `sheet ${JSON.stringify(sheet)}`;
    const source = `${reading.source}, ${name}`;
    const rows = data
      .map((cells, at): TableRow => ({ line: at + 1, where: `row ${at + 1}`, cells: cells.map(plainCell) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ""));
    if (await namingFile(name, () => readTables(rows, { ...reading, source }))) hasTable = true;
    else if (rows.length > 0) reading.survey.notes.read.add(`${source}: no table of walks or rooms.`);
  }
  if (!hasTable) throw new NoHeadingsError(NO_HEADER);
}

/** A workbook keeps a time of day, and a duration, as a date. Its fraction of a day may be a hair under the second. */
function plainCell(cell: unknown): string | number {
  if (typeof cell === "number" || typeof cell === "string") return cell;
  if (!(cell instanceof Date)) return typeof cell === "boolean" ? String(cell) : "";
  return new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(11, 19);
}
