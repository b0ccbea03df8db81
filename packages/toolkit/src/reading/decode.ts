import { InputError } from "@atsg/core";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { ImportableError } from "../import/errors.js";

/** How a zip archive starts, and so a workbook. */
const ZIP = "504b0304";

/** Binary files that are likely to be given by mistake, by their first bytes in hexadecimal. */
const BINARY_FILES: readonly (readonly [start: string, advice: string])[] = [
  [
    ZIP,
    "this is a workbook (.xlsx, .ods) or a zip archive; save the sheet as CSV, or unpack it. To make a site of the walks and rooms in an .xlsx file, use atsg import",
  ],
  ["d0cf11e0", "this is an Excel workbook; save the sheet as CSV"],
  ["1f8b", "this is compressed with gzip; unpack it first"],
  ["fffe0000", "this is UTF-32 text; save it as UTF-8"],
  ["0000feff", "this is UTF-32 text; save it as UTF-8"],
];

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with no byte-order mark and "\n" for every line end. */
export function decode(bytes: Uint8Array): string {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const binary = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (binary) throw new (start === ZIP ? ImportableError : InputError)(binary[1]);
  const text = legacyHookDecode(bytes, withoutMark(bytes));
  if (text.includes("\0")) throw new InputError("this is not a text file: it holds zero bytes");
  return text.replace(/\r\n?/g, "\n");
}

/** The encoding if no byte-order mark names one. Only UTF-16 has zero bytes, and Excel saves CSV as Windows-1252. */
function withoutMark(bytes: Uint8Array): string {
  const zero = bytes.subarray(0, 64).indexOf(0);
  if (zero >= 0) return zero % 2 === 0 ? "utf-16be" : "utf-16le";
  return /\P{ASCII}/u.exec(legacyHookDecode(bytes))?.[0] === "\uFFFD" ? "windows-1252" : "utf-8";
}
