import { type ParsedGame, type ParseOptions, rolesOf } from "../named-game.js";
import { checkTableSize } from "../size.js";
import { type Table, tableRoot } from "../table.js";
import { readPayoff, readPayoffs } from "./payoffs.js";
import { readPrologue } from "./prologue.js";
import { Tokens } from "./tokens.js";

/** Reads a Gambit strategic-form file, in its payoff or outcome version, as one move of each player. */
export function parseNfg(text: string, options: ParseOptions = {}): ParsedGame {
  const roles = rolesOf(options);
  const tokens = new Tokens(text);
  const names = readPrologue(tokens, "nfg", roles);
  const { rows, columns } = readStrategies(tokens);
  const comment = tokens.optionalLabel() ?? "";
  const size = `${rows.length} × ${columns.length} strategies`;
  const count = rows.length * columns.length;
  const payoffs = tokens.at("{") ? readOutcomeBody(tokens, count, size) : readPayoffBody(tokens, count, size);
  const cell: Table["cell"] = (row, column) => {
    // The first player's strategy changes fastest.
    const start = 2 * (column * rows.length + row);
    return [payoffs[start], payoffs[start + 1]];
  };
  const reading = `a Gambit table of ${size}`;
  return { ...names, comment, reading, warnings: [], root: tableRoot({ rows, columns, cell }, roles) };
}

/** Reads `{ 3 2 }` or `{ { "a" "b" "c" } { "x" "y" } }`. */
function readStrategies(tokens: Tokens): Omit<Table, "cell"> {
  const start = tokens.offset;
  tokens.expect("{", `"{" before the players' strategies`);
  const lists = [1, 2].map((player): string[] | number =>
    tokens.at("{")
      ? tokens.labels(`the strategies of player ${player}`)
      : tokens.wholeNumber(`the number or the list of the strategies of player ${player}`),
  );
  tokens.expect("}", `"}" after the strategies of the two players`);
  const counts = lists.map((list) => (typeof list === "number" ? list : list.length));
  if (counts.includes(0)) throw tokens.fault("each player needs at least one strategy", start);
  checkTableSize(tokens.line(start), counts[0], counts[1]);
  const [rows, columns] = lists.map((list) =>
    typeof list === "number" ? Array.from({ length: list }, (_, index) => String(index + 1)) : list,
  );
  return { rows, columns };
}

function readPayoffBody(tokens: Tokens, count: number, size: string): Float64Array {
  const payoffs = new Float64Array(2 * count);
  const needed = `the ${payoffs.length} payoffs that ${size} need`;
  for (let index = 0; index < payoffs.length; index++) {
    if (tokens.at("end")) throw tokens.unexpected(`number ${index + 1} of ${needed}`);
    payoffs[index] = readPayoff(tokens, "a payoff");
  }
  tokens.expect("end", `the end of the file after ${needed}`);
  return payoffs;
}

function readOutcomeBody(tokens: Tokens, count: number, size: string): Float64Array {
  // Outcome 0 pays nothing.
  const outcomes = [0, 0];
  tokens.skip("{");
  while (tokens.skip("{")) {
    tokens.optionalLabel();
    outcomes.push(...readPayoffs(tokens));
  }
  tokens.expect("}", 'an outcome, or "}" after the last');

  const payoffs = new Float64Array(2 * count);
  const needed = `the ${count} outcome numbers that ${size} need`;
  for (let cell = 0; cell < count; cell++) {
    if (tokens.at("end")) throw tokens.unexpected(`number ${cell + 1} of ${needed}`);
    const { offset } = tokens;
    const outcome = tokens.wholeNumber("the number of an outcome");
    if (2 * outcome >= outcomes.length) {
      throw tokens.fault(
        `outcome ${outcome} is used, but only ${outcomes.length / 2 - 1} are listed`,
        offset,
      );
    }
    payoffs[2 * cell] = outcomes[2 * outcome];
    payoffs[2 * cell + 1] = outcomes[2 * outcome + 1];
  }
  tokens.expect("end", `the end of the file after ${needed}`);
  return payoffs;
}
