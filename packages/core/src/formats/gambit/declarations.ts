import { SUM_TOLERANCE } from "../../tolerances.js";
import { excerpt } from "../labels.js";
import { readPayoffs } from "./payoffs.js";
import { normalized, roundingOf } from "./probabilities.js";
import type { Tokens } from "./tokens.js";

/** An information set of a player, or of chance, as an .efg file declares it. */
export interface DeclaredInfoset {
  readonly number: number;
  /** Where in the text it first appears. */
  readonly offset: number;
  label: string;
  readonly actions: readonly string[];
  /** Empty unless it belongs to chance. */
  readonly probabilities: readonly number[];
}

type Moves = Pick<DeclaredInfoset, "actions" | "probabilities">;
type Pair = readonly [first: number, second: number];

/** A sum of probabilities this close to 1 differs from it only by the rounding of doubles. */
const EXACT_SUM = 1e-9;

/** However many probabilities were rounded, a sum further than this from 1 is a mistake. */
const MOST_ROUNDING = 0.05;

const NO_PROBABILITIES: readonly number[] = [];
const NO_PAYOFFS: Pair = [0, 0];

/** One owner's information sets, by number. A later mention may omit the description, but not contradict it. */
export class Infosets {
  readonly declared = new Map<number, DeclaredInfoset>();
  /** The lists of chance probabilities that had to be scaled to sum to 1. */
  private readonly scaled: { readonly offset: number; readonly sum: number }[] = [];

  constructor(
    private readonly tokens: Tokens,
    /** The player's name; undefined for chance. */
    private readonly player?: string,
  ) {}

  /** Reads `number ["name"] [{ actions }]`. */
  read(): DeclaredInfoset {
    const { tokens } = this;
    const { offset } = tokens;
    const number = tokens.wholeNumber("the number of an information set");
    const label = tokens.optionalLabel() ?? "";
    const moves = tokens.at("{") ? this.readMoves() : undefined;
    const known = this.declared.get(number);
    if (known) {
      const difference = differenceOf(known, label, moves);
      if (difference) {
        throw tokens.fault(
          `${this.describe(known)} has ${difference} than on ${tokens.line(known.offset)}`,
          offset,
        );
      }
      known.label ||= label;
      return known;
    }
    if (!moves && tokens.at("end")) throw tokens.unexpected("a list of actions");
    if (!moves?.actions.length) {
      throw tokens.fault(
        `${this.describe({ number, label })} first appears here, but lists no actions`,
        offset,
      );
    }
    const infoset = { number, offset, label, actions: moves.actions, probabilities: moves.probabilities };
    this.declared.set(number, infoset);
    return infoset;
  }

  describe({ number, label }: Pick<DeclaredInfoset, "number" | "label">): string {
    const owner = this.player === undefined ? "chance" : excerpt(this.player);
    return `information set ${number}${label && ` (${excerpt(label)})`} of ${owner}`;
  }

  warnings(): string[] {
    if (this.scaled.length === 0) return [];
    const [{ offset, sum }, ...others] = this.scaled;
    const more = others.length > 0 ? `, as were those of ${others.length} more` : "";
    return [
      `${this.tokens.line(offset)}: the probabilities of a chance node sum to ${sum}, so they were scaled to sum to 1${more}`,
    ];
  }

  private readMoves(): Moves {
    const { tokens } = this;
    if (this.player !== undefined)
      return { actions: tokens.labels("the actions"), probabilities: NO_PROBABILITIES };
    const start = tokens.offset;
    tokens.skip("{");
    const actions: string[] = [];
    const probabilities: number[] = [];
    let rounding = 0;
    while (!tokens.skip("}")) {
      actions.push(tokens.label('"}" or the name of a chance move'));
      rounding += roundingOf(tokens.token());
      const probability = tokens.number("the probability of a chance move");
      if (probability < 0)
        throw tokens.fault(`a chance probability is ${probability}, which is negative`, start);
      probabilities.push(probability);
    }
    const sum = Number(probabilities.reduce((total, probability) => total + probability, 0).toPrecision(10));
    const error = Math.abs(sum - 1);
    if (!(error <= Math.max(SUM_TOLERANCE, Math.min(rounding, MOST_ROUNDING)) + EXACT_SUM)) {
      const remedy = "write fractions such as 1/3, or three decimals or more";
      throw tokens.fault(`the chance probabilities sum to ${sum}, but must sum to 1; ${remedy}`, start);
    }
    if (error > EXACT_SUM) this.scaled.push({ offset: start, sum });
    return { actions, probabilities: normalized(probabilities) };
  }
}

/** An empty label contradicts nothing. */
function differenceOf(known: DeclaredInfoset, label: string, moves?: Moves): string | undefined {
  const clash = (one: string, other: string): boolean => one !== other && one !== "" && other !== "";
  if (clash(label, known.label)) return `another name, ${excerpt(label)},`;
  if (!moves) return undefined;
  const { actions, probabilities } = moves;
  if (actions.length !== known.actions.length) return "another number of actions";
  if (actions.some((action, index) => clash(action, known.actions[index]))) return "other actions";
  const differs = (probability: number, index: number): boolean =>
    Math.abs(probability - known.probabilities[index]) > SUM_TOLERANCE;
  return probabilities.some(differs) ? "other probabilities" : undefined;
}

/** The outcomes of an .efg file, by number. 0 pays nothing. */
export class Outcomes {
  private readonly declared = new Map<number, { readonly offset: number; readonly payoffs: Pair }>();

  constructor(private readonly tokens: Tokens) {}

  /** Reads `number ["name"] [{ payoffs }]`. */
  read(): Pair {
    const { tokens } = this;
    const { offset } = tokens;
    const number = tokens.wholeNumber("the number of an outcome (0 for none)");
    tokens.optionalLabel();
    const payoffs = tokens.skip("{") ? readPayoffs(tokens) : undefined;
    if (number === 0) {
      if (!payoffs?.some((payoff) => payoff !== 0)) return NO_PAYOFFS;
      throw tokens.fault("outcome 0 stands for no payoffs; give this outcome a number of its own", offset);
    }
    const known = this.declared.get(number);
    if (known) {
      if (!payoffs?.some((payoff, player) => payoff !== known.payoffs[player])) return known.payoffs;
      throw tokens.fault(`outcome ${number} has other payoffs than on ${tokens.line(known.offset)}`, offset);
    }
    if (!payoffs && tokens.at("end")) throw tokens.unexpected("a list of payoffs");
    if (!payoffs) throw tokens.fault(`outcome ${number} first appears here, but lists no payoffs`, offset);
    this.declared.set(number, { offset, payoffs });
    return payoffs;
  }
}
