// Tells what each file is, and hands it to its reader. A format's library is loaded only when a file needs it.
import { InputError } from "@atsg/core";
import { decode } from "../../reading/decode.js";
import { namingFile } from "../../reading/naming-file.js";
import { checkLimit } from "../limits.js";
import type { Survey } from "../survey.js";
import { type ChosenColumns, isSameHeading } from "./headings.js";
import type { Reading } from "./records.js";
import { readCsv } from "./tables.js";

/** A file to import: a table as CSV, TSV or .xlsx, GeoJSON or GraphML. Its content tells which, and its name is for messages. */
export interface ImportFile {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export async function readFiles(
  files: readonly ImportFile[],
  survey: Survey,
  chosen: ChosenColumns,
): Promise<void> {
  checkLimit("megabytes", files.reduce((sum, { content }) => sum + content.length, 0) / 2 ** 20);
  const headings: string[] = [];
  const onHeadings = (found: readonly string[]): void => found.forEach((heading) => headings.push(heading));
  for (const { name, content } of files)
    await namingFile(name, () => readFile(content, { survey, chosen, source: name, onHeadings }));
  for (const [meaning, heading] of Object.entries(chosen)) {
    if (heading && !headings.some((known) => isSameHeading(known, heading)))
      throw new InputError(`--column ${meaning}: no file has a column called ${JSON.stringify(heading)}`);
  }
}

async function readFile(content: ImportFile["content"], reading: Reading): Promise<void> {
  // A workbook is a zip archive.
  if (typeof content !== "string" && String.fromCharCode(...content.subarray(0, 4)) === "PK\x03\x04")
    return (await import("./workbook.js")).readXlsx(content, reading);
  const text = typeof content === "string" ? content : decode(content);
  const start = text.trimStart().slice(0, 100);
  if (start === "") throw new InputError("the file is empty");
  if (start.startsWith("{")) return (await import("./geojson.js")).readGeoJson(text, reading);
  if (/^<[?!a-z]/i.test(start)) return (await import("./graphml.js")).readGraphMl(text, reading);
  return readCsv(text, reading);
}
