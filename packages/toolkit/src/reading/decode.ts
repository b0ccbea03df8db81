import { InputError } from "@atsg/core";

/** How many bytes are looked at to recognise UTF-16 that has no byte-order mark. */
const SAMPLE = 512;

/** What Windows-1252 has at 0x80 to 0x9f. Node's own decoder reads them as Latin-1 in some versions. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Binary files that are likely to be given by mistake, by their first bytes in hexadecimal. */
const BINARY_FILES: readonly (readonly [start: string, advice: string])[] = [
  ["504b0304", "this is a workbook (.xlsx, .ods) or a zip archive; save the sheet as CSV, or unpack it"],
  ["d0cf11e0", "this is an Excel workbook; save the sheet as CSV"],
  ["1f8b", "this is compressed with gzip; unpack it first"],
  ["fffe0000", "this is UTF-32 text; save it as UTF-8"],
  ["0000feff", "this is UTF-32 text; save it as UTF-8"],
];

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with no byte-order mark and "\n" for every line end. */
export function decode(bytes: Uint8Array): string {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const binary = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (binary) throw new InputError(binary[1]);
  const text = charactersOf(bytes, start);
  if (text.includes("\0")) throw new InputError("this is not a text file: it holds zero bytes");
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

function charactersOf(bytes: Uint8Array, start: string): string {
  const utf16 = utf16Order(bytes, start);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  if (isMostlyUtf8(utf8)) return utf8;
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** A file counts as UTF-8 if half of its accented letters decode, so that one stray byte does not garble every name. */
function isMostlyUtf8(decoded: string): boolean {
  if (!decoded.includes("\uFFFD")) return true;
  const beyondAscii = decoded.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\uFFFD", "").length >= beyondAscii.length / 2;
}

/** Recognises UTF-16 by its zero bytes: every game file is mostly digits and punctuation, whose high byte is zero. */
function utf16Order(bytes: Uint8Array, start: string): "utf-16le" | "utf-16be" | undefined {
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8) return "utf-16le";
  return zerosAt(0) > sample.length / 8 ? "utf-16be" : undefined;
}
