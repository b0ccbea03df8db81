import { parseNumber, payoffFault } from "../numbers.js";

/** Longer text is no pair, and is not worth matching. */
const MAX_LENGTH = 500;

/** Digits with a separator between them, and nothing that belongs in a word. */
const PAIR_LIKE = /^[([{]?[\s+\-−–.]*\d[\d.eE+\-/]*[\s,;|][\s\d.,;|eE+\-−–/]*[)\]}]?$/;

/** In order of strength: a comma may also be a decimal mark, so it separates only where nothing else does. */
const SEPARATORS = [/[;|]/, /,\s/, /\s+/, /,/];

/** "1,250" may be a thousand and a quarter, or one and a quarter. */
const GROUPED = /^\D?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whether a cell is meant as a pair of payoffs, though it may be a faulty one. */
export function looksLikePair(cell: string): boolean {
  return cell.length <= MAX_LENGTH && PAIR_LIKE.test(cell) && /\d\D*[\s,;|]\D*\d/.test(cell);
}

/** Whether a cell is one number, with a decimal point or a decimal comma. */
export function looksLikeNumber(cell: string): boolean {
  return cell.length <= MAX_LENGTH && !Number.isNaN(numberIn(cell));
}

/** How a file writes numbers. */
export interface Notation {
  /** The file's decimal mark seems to be the comma, so a point may group thousands. */
  readonly decimalComma: boolean;
  /** Cells are separated by semicolons, as where the comma is the decimal mark. */
  readonly semicolons: boolean;
}

/** The notation of cells that hold one number each. */
export function notationOfNumbers(cells: readonly string[], delimiter: string): Notation {
  const semicolons = delimiter === ";";
  const numbers = cells.filter(looksLikeNumber);
  const hasDecimalPoint = numbers.some((cell) => cell.includes(".") && !GROUPED.test(cell));
  const hasComma = numbers.some((cell) => /\d,\d/.test(cell) && (semicolons || !GROUPED.test(cell)));
  return { semicolons, decimalComma: hasComma || (semicolons && !hasDecimalPoint) };
}

/** The one payoff in a cell, or what is wrong with it. */
export function readSingle(cell: string, notation: Notation): number | string {
  if (cell === "") return "is empty, but needs a number";
  if (!looksLikeNumber(cell)) {
    return "is not a number such as -1250 or 0.5; leave out currency signs and marks between thousands";
  }
  return numberFault(cell, notation) ?? numberIn(cell);
}

/** Whether a cell is a pair with a comma inside one of its numbers. */
export function hasDecimalComma(cell: string): boolean {
  const parts = partsOf(cell);
  return parts.length === 2 && parts.some((part) => part.includes(","));
}

/** The two payoffs in a cell, or what is wrong with it. */
export function readPair(cell: string, notation: Notation): [first: number, second: number] | string {
  if (cell === "") return "is empty, but needs a pair of payoffs";
  const parts = partsOf(cell);
  const payoffs = parts.map(numberIn);
  if (payoffs.some(Number.isNaN)) return 'is not a pair of payoffs such as "3, -1"';
  if (parts.length === 1) {
    return 'holds one number, but needs a payoff for each player, such as "3, -1" (in quotes, if commas separate the cells)';
  }
  if (parts.length > 2) {
    return `holds ${parts.length} numbers, but needs two payoffs; with decimal commas, write a pair as "0,5 | 1,5"`;
  }
  if (/^[^\s;|]+,\d+$/.test(cell) && (notation.decimalComma || /,0\d/.test(cell))) {
    return 'may be one number with a comma in it, but needs two payoffs; write a pair as "3 | 1"';
  }
  return numberFault(parts[0], notation) ?? numberFault(parts[1], notation) ?? [payoffs[0], payoffs[1]];
}

function numberIn(text: string): number {
  // Spreadsheets put a non-breaking space between thousands, which people do not type between two payoffs.
  return parseNumber(text.replace(/[\u00a0\u202f](?=\d{3}(?!\d))/g, "").replace(",", "."));
}

function numberFault(text: string, { semicolons, decimalComma }: Notation): string | undefined {
  if (GROUPED.test(text) && (text.includes(",") ? !semicolons : decimalComma)) {
    return "has a mark that may group thousands or start decimals; write 1250 or 1.25, with points throughout";
  }
  const fault = payoffFault(numberIn(text));
  return fault && `is too large: ${fault}`;
}

function partsOf(cell: string): string[] {
  const inside = /^(\(.*\)|\[.*\]|\{.*\})$/s.test(cell) ? cell.slice(1, -1).trim() : cell;
  const tidy = inside.replace(/\s+/g, " ").replace(" ,", ", ");
  const separator = SEPARATORS.find((mark) => mark.test(tidy));
  return separator ? tidy.split(separator).map((part) => part.trim()) : [tidy];
}
