// One safe way in to every spot in every round, and one way out from it, by dynamic programming.
// Each way carries its chance of surviving each night, so the search for an attack can join onto it at any point.
import { reserve, Table, table } from "./memory";
import { isSafe, lossOf, survive } from "./risks";
import { Lists, Plan, Shift } from "./shift";
import { copy, dot, ONE, Vector, vectorLength, vectors } from "./vectors";

/** What `move` holds where there is no way, and where the way has ended. */
export const NO_WAY = -2;
export const ENDED = -1;

/** A way that is sure to be caught is worth this, so that the shorter of two such ways is still preferred. */
export const HOPELESS = 1e-9;

/** The ways on one side of the theft. A _cell_ is a spot at the end of a round. */
@unmanaged
export class Side {
  /** −1 for the ways in, which are followed back in time to the outside; +1 for the ways out. */
  direction!: i32;
  /** By spot, the moves that lead on; by move, the spot to which it leads; and by spot, whether the way ends there. */
  links: Lists = changetype<Lists>(0);
  leadsTo: Table<i32> = changetype<Table<i32>>(0);
  ends: Table<i32> = changetype<Table<i32>>(0);
  /** By cell: the way's first move, its vector, its chance of surviving, and how well the thief likes it otherwise. */
  move: Table<i32> = changetype<Table<i32>>(0);
  vector: Table<Vector> = changetype<Table<Vector>>(0);
  survival: Table<f32> = changetype<Table<f32>>(0);
  taste: Table<f64> = changetype<Table<f64>>(0);
  store: Vector = changetype<Vector>(0);

  /** The round of the move that leads on from a cell. */
  @inline
  roundAfter(round: i32): i32 {
    return this.direction > 0 ? round + 1 : round;
  }
}

export namespace Ways {
  export let inward = changetype<Side>(0);
  export let outward = changetype<Side>(0);
  /** The nights' probabilities, scaled so that the highest is 1; a vector of ones; and their dot product. */
  export let weights = changetype<Vector>(0);
  export let ones = changetype<Vector>(0);
  export let whole: f32;
  /** What his taste for a way is multiplied by in each round. */
  export let patience: f64;
}

export function cellOf(round: i32, spot: i32): i32 {
  return round * (Shift.spots + 1) + spot;
}

export function useWays(
  entering: Lists,
  moveStart: Table<i32>,
  outside: Table<i32>,
  leaving: Lists,
  moveEnd: Table<i32>,
  exits: Table<i32>,
): void {
  const length = vectorLength();
  let highest: f64 = 0;
  for (let night = 0; night < Plan.nights; night++) highest = max(highest, Plan.probabilities[night]);
  Ways.ones = vectors(1).fill(length, <i16>ONE);
  Ways.weights = vectors(1).fill(length, 0);
  for (let night = 0; night < Plan.nights; night++)
    Ways.weights[night] = <i16>ceil(ONE * (Plan.probabilities[night] / highest));
  Ways.whole = dot(Ways.weights, Ways.ones);
  Ways.inward = newSide(-1, entering, moveStart, outside);
  Ways.outward = newSide(1, leaving, moveEnd, exits);
}

function newSide(direction: i32, links: Lists, leadsTo: Table<i32>, ends: Table<i32>): Side {
  const cells = cellOf(Shift.rounds + 1, 0);
  const side = changetype<Side>(reserve(offsetof<Side>()));
  side.direction = direction;
  side.links = links;
  side.leadsTo = leadsTo;
  side.ends = ends;
  side.move = table<i32>(cells);
  side.vector = table<Vector>(cells);
  side.survival = table<f32>(cells);
  side.taste = table<f64>(cells);
  side.store = vectors(cells);
  return side;
}

let randomState: u32;

/** Marsaglia's xorshift, from 0 to 1. */
function random(): f64 {
  randomState ^= randomState << 13;
  randomState ^= randomState >> 17;
  randomState ^= randomState << 5;
  return <f64>randomState / 4294967296.0;
}

/**
 * Finds all the ways. The thief's taste for one falls by the share `impatience` in each round, and by a random share
 * of up to `whim` in each move to another spot.
 */
export function layWays(seed: u32, impatience: f64, whim: f64): void {
  randomState = seed | 1;
  Ways.patience = 1 - impatience;
  laySide(Ways.inward, whim);
  laySide(Ways.outward, whim);
}

function laySide(side: Side, whim: f64): void {
  const edge = side.direction > 0 ? Shift.rounds : 0;
  let free = side.store;
  for (let round = edge; round >= 0 && round <= Shift.rounds; round -= side.direction) {
    const moveRound = side.roundAfter(round);
    for (let spot = 0; spot <= Shift.spots; spot++) {
      const cell = cellOf(round, spot);
      side.move[cell] = side.ends[spot] ? ENDED : NO_WAY;
      side.vector[cell] = Ways.ones;
      side.survival[cell] = 1;
      side.taste[cell] = 1;
      if (side.ends[spot] || round === edge) continue;
      chooseMove(side, round, spot, whim);
      if (side.move[cell] === NO_WAY || isSafe(moveRound, side.move[cell])) continue;
      copy(free, side.vector[cell]);
      survive(free, moveRound, side.move[cell]);
      side.vector[cell] = free;
      free = free.from(vectorLength());
    }
  }
}

/** Gives a cell the move that the thief likes best, and for now the vector of the cell to which that leads. */
function chooseMove(side: Side, round: i32, spot: i32, whim: f64): void {
  const cell = cellOf(round, spot);
  let best: f64 = -1;
  for (let at = side.links.starts[spot], end = side.links.starts[spot + 1]; at < end; at++) {
    const move = side.links.items[at];
    const next = cellOf(round + side.direction, side.leadsTo[move]);
    if (side.move[next] === NO_WAY) continue;
    const taste = side.taste[next] * Ways.patience * (side.leadsTo[move] === spot ? 1 : 1 - whim * random());
    if (taste * (side.survival[next] + HOPELESS) <= best) continue;
    const loss = lossOf(side.vector[next], Ways.weights, side.roundAfter(round), move);
    const survival = max<f32>(0, side.survival[next] - loss / Ways.whole);
    if (taste * (survival + HOPELESS) <= best) continue;
    best = taste * (survival + HOPELESS);
    side.move[cell] = move;
    side.vector[cell] = side.vector[next];
    side.survival[cell] = survival;
    side.taste[cell] = taste;
  }
}
