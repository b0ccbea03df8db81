import { InputError } from "../errors.js";

/** A format that people may hand us, but that we do not read. */
interface ForeignFormat {
  readonly name: string;
  /** How such a file begins. */
  readonly signature?: RegExp;
  readonly extension?: RegExp;
  readonly remedy?: string;
}

const SAVE_AS_CSV =
  "save the sheet as CSV, or for tables of walks and rooms in an .xlsx file, use atsg import";

/** The first match wins, so the special come before the general. */
const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  {
    name: "a Gambit workbook (.gbt)",
    signature: /^\s*(<\?xml[^>]*>\s*)?<gambit:/,
    extension: /\.gbt$/,
    remedy: "export the game from Gambit as .efg or .nfg",
  },
  {
    name: "an action-graph game (.agg or .bagg)",
    signature: /^\s*#B?AGG\b/,
    extension: /\.b?agg$/,
    remedy: "have Gambit write it as .nfg",
  },
  {
    name: "a spreadsheet program's own file",
    extension: /\.(xls[xmb]?|f?ods|numbers)$/,
    remedy: SAVE_AS_CSV,
  },
  {
    name: "a web page",
    signature: /^\s*<(!doctype html|html)\b/i,
    remedy: "if it was downloaded, fetch the raw file",
  },
  { name: "an XML file", signature: /^\s*<(\?xml|[a-z][\w:]*(\s[^<>]*)?>\s*<)/i, extension: /\.xml$/ },
  { name: "a JSON file without a game's keys", signature: /^\s*\{\s*"/ },
  { name: "a compressed file", extension: /\.(gz|bz2|xz|zst|7z|zip)$/, remedy: "unpack it" },
  { name: "a PDF document", signature: /^%PDF-/ },
  {
    name: "a word processor's document",
    signature: /^\{\\rtf/,
    extension: /\.(docx?|odt)$/,
    remedy: "save it as plain text",
  },
  {
    name: "a MATLAB or NumPy array",
    signature: /^(MATLAB \d|.NUMPY)/,
    extension: /\.np[yz]$/,
    remedy: "write it as CSV",
  },
  { name: "a linear program", extension: /\.(lp|mps)$/ },
  { name: "a Git LFS pointer", signature: /^version \S+git-lfs/, remedy: 'run "git lfs pull"' },
];

/**
 * Throws an `InputError` if a file's beginning or its name shows a format that we do not read.
 * `readable` lists the formats that the caller does read, for the message.
 */
export function refuseForeignFormat(text: string, fileName: string, readable: string): void {
  const [start, name] = [text.slice(0, 1000).trimStart(), fileName.toLowerCase()];
  const format = FOREIGN_FORMATS.find(
    ({ signature, extension }) => signature?.test(start) || extension?.test(name),
  );
  if (!format) return;
  const remedy = format.remedy ? `; ${format.remedy}` : "";
  throw new InputError(`this is ${format.name}, which ATSG does not read${remedy}. It reads ${readable}`);
}
