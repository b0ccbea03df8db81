import { InputError } from "../../errors.js";
import { type Content, readRows, type Rows } from "../sheet/rows.js";
import { findFrame, type Frame } from "./frame.js";
import { lacksChoice, noChoiceError, refuseBracketedNames, refuseSecondTable } from "./misreadings.js";
import { joinSpreadPairs } from "./spread-pairs.js";

/** A matrix in a text, and how it is written. */
export interface FoundMatrix {
  readonly frame: Frame;
  readonly content: Content;
  readonly delimiter: string;
  /** Whether each pair of payoffs took two columns. */
  readonly isSpread?: boolean;
}

/** Finds a matrix with two payoffs for each cell, or says what the text holds instead. */
export function findPairs(text: string): FoundMatrix {
  const sheet = readRows(text, "pairs");
  const frame = findFrame(sheet.rows, "pairs");
  if (frame && !lacksChoice(frame)) return checked({ frame, content: "pairs", delimiter: sheet.delimiter });

  // One row of several pairs cannot be a table of single numbers.
  if (frame && frame.columns.length > 1) throw noChoiceError(frame);
  const numbers = readRows(text, "numbers");
  const joined = joinSpreadPairs(numbers.rows);
  const spread = joined && findFrame(joined, "pairs");
  if (spread)
    return checked({ frame: spread, content: "pairs", delimiter: numbers.delimiter, isSpread: true });
  const singles = findFrame(numbers.rows, "numbers");
  if (singles) refuseSecondTable(singles, "numbers");
  if (singles && singles.columns.length > 1) {
    throw new InputError(
      `line ${singles.body[0].line}: no cell holds a pair of payoffs, only single numbers; if the column player loses ` +
        'what the row player wins, use --zero-sum, or else write both payoffs in each cell, such as "3, -1" (in quotes)',
    );
  }
  throw frame ? noChoiceError(frame) : noPayoffs(sheet, 'a pair of payoffs, such as "3, -1"');
}

/** Finds a matrix with one number in each cell. */
export function findNumbers(text: string): FoundMatrix {
  const sheet = readRows(text, "numbers");
  if (joinSpreadPairs(sheet.rows)) throw notZeroSum();
  const frame = findFrame(sheet.rows, "numbers");
  if ((!frame || lacksChoice(frame)) && holdsPairs(text)) throw notZeroSum();
  if (!frame) throw noPayoffs(sheet, "a number");
  return checked({ frame, content: "numbers", delimiter: sheet.delimiter });
}

function holdsPairs(text: string): boolean {
  const frame = findFrame(readRows(text, "pairs").rows, "pairs");
  return frame !== undefined && !lacksChoice(frame);
}

function checked(found: FoundMatrix): FoundMatrix {
  refuseSecondTable(found.frame, found.content);
  refuseBracketedNames(found.frame);
  if (lacksChoice(found.frame)) throw noChoiceError(found.frame);
  return found;
}

function notZeroSum(): InputError {
  return new InputError(
    "the matrix has two payoffs for each cell, but --zero-sum is for single numbers; leave it out",
  );
}

function noPayoffs({ rows }: Rows, expected: string): InputError {
  if (rows.length === 0) return new InputError("the file is empty");
  return new InputError(`line ${rows[0].line}: no cell holds ${expected}, so this is not a payoff matrix`);
}
