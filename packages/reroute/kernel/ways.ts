// One safe way in to every spot in every round, and one way out from it, by dynamic programming.
// Each way carries its chance of surviving each night, so the search for an attack can join onto it at any point.
import { allocate, allocateRecord, Block, Doubles, Floats, Ints } from "../../core/kernels/block";
import { Risks } from "./risks";
import { Lists, shift } from "./shift";
import { copy, dot, lengthFor, ONE, Vector } from "./vectors";

/** What `move` holds where there is no way, and where the way has ended. */
export const NO_WAY = -2;
export const ENDED = -1;

/** This is added to a chance of surviving, so that the shorter of two ways that are sure to be caught is still preferred. */
export const TIE_BREAK = 1e-9;

/** The thief's moves on one side of the theft, and the ways along them. A _cell_ is a spot at the end of a round. */
@unmanaged
export class Side {
  /** −1 for the ways in, which are followed back in time to the outside; +1 for the ways out. */
  direction: i32;
  /** By spot, the moves that lead on. */
  links: Lists;
  /** By move, the spot to which it leads. */
  leadsTo: Ints;
  /** By spot, 1 if the way ends there. */
  ends: Ints;
  /** By cell: the way's first move, its vector, its chance of surviving, and how well the thief likes it otherwise. */
  move!: Ints;
  vector!: Block<Vector>;
  survival!: Floats;
  taste!: Doubles;
  /** Where the vectors lie. A way whose first move is safe shares the vector of the rest. */
  store!: Vector;

  /** The round of the move that leads on from a cell. */
  @inline
  roundAfter(round: i32): i32 {
    return this.direction > 0 ? round + 1 : round;
  }
}

/** What `newWays` makes, and `layWays` fills. */
@unmanaged
export class Ways {
  risks!: Risks;
  inward!: Side;
  outward!: Side;
  /** The entries of a vector. */
  length!: i32;
  /** The nights' probabilities, scaled so that the highest is 1; a vector of ones; and their dot product. */
  weights!: Vector;
  ones!: Vector;
  whole!: f32;
  randomState!: u32;
  /** What his taste for a way is multiplied by in each round. */
  discount!: f64;

  /** Marsaglia's xorshift, from 0 to 1. */
  random(): f64 {
    let state = this.randomState;
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    this.randomState = state;
    return <f64>state / 4294967296.0;
  }
}

export function cellOf(round: i32, spot: i32): i32 {
  return round * (shift.spots + 1) + spot;
}

/** Allocates the ways on both sides of the theft. */
export function newWays(risks: Risks, inward: Side, outward: Side): Ways {
  const plan = risks.plan;
  const ways = allocateRecord<Ways>();
  const length = (ways.length = lengthFor(plan.nights));
  let highest: f64 = 0;
  for (let night = 0; night < plan.nights; night++) highest = max(highest, plan.probabilities[night]);
  ways.risks = risks;
  ways.ones = allocate<i16>(length).fill(length, <i16>ONE);
  ways.weights = allocate<i16>(length).fill(length, 0);
  for (let night = 0; night < plan.nights; night++)
    ways.weights[night] = <i16>ceil(ONE * (plan.probabilities[night] / highest));
  ways.whole = dot(ways.weights, ways.ones, length);
  ways.inward = withCells(inward, length);
  ways.outward = withCells(outward, length);
  return ways;
}

function withCells(side: Side, length: i32): Side {
  const cells = <f64>(shift.rounds + 1) * (shift.spots + 1);
  side.move = allocate<i32>(cells);
  side.vector = allocate<Vector>(cells);
  side.survival = allocate<f32>(cells);
  side.taste = allocate<f64>(cells);
  side.store = allocate<i16>(cells * length);
  return side;
}

/**
 * Finds all the ways. The thief's taste for one falls by the share `impatience` in each round, and by a random share
 * of up to `whim` in each move to another spot.
 */
export function layWays(ways: Ways, seed: u32, impatience: f64, whim: f64): void {
  ways.randomState = seed | 1;
  ways.discount = 1 - impatience;
  laySide(ways, ways.inward, whim);
  laySide(ways, ways.outward, whim);
}

function laySide(ways: Ways, side: Side, whim: f64): void {
  const edge = side.direction > 0 ? shift.rounds : 0;
  let free = side.store;
  for (let round = edge; round >= 0 && round <= shift.rounds; round -= side.direction) {
    const moveRound = side.roundAfter(round);
    for (let spot = 0; spot <= shift.spots; spot++) {
      const cell = cellOf(round, spot);
      side.move[cell] = side.ends[spot] ? ENDED : NO_WAY;
      side.vector[cell] = ways.ones;
      side.survival[cell] = 1;
      side.taste[cell] = 1;
      if (side.ends[spot] || round === edge) continue;
      chooseMove(ways, side, round, spot, whim);
      if (side.move[cell] === NO_WAY || ways.risks.isSafe(moveRound, side.move[cell])) continue;
      copy(free, side.vector[cell], ways.length);
      ways.risks.survive(free, moveRound, side.move[cell]);
      side.vector[cell] = free;
      free = free.from(ways.length);
    }
  }
}

/** Gives a cell the move that the thief likes best, and for now the vector of the cell to which that leads. */
function chooseMove(ways: Ways, side: Side, round: i32, spot: i32, whim: f64): void {
  const cell = cellOf(round, spot);
  let best: f64 = -1;
  for (let at = side.links.starts[spot], end = side.links.starts[spot + 1]; at < end; at++) {
    const move = side.links.items[at];
    const next = cellOf(round + side.direction, side.leadsTo[move]);
    if (side.move[next] === NO_WAY) continue;
    const taste =
      side.taste[next] * ways.discount * (side.leadsTo[move] === spot ? 1 : 1 - whim * ways.random());
    if (taste * (side.survival[next] + TIE_BREAK) <= best) continue;
    const loss = ways.risks.lossOf(side.vector[next], ways.weights, side.roundAfter(round), move);
    const survival = max<f32>(0, side.survival[next] - loss / ways.whole);
    if (taste * (survival + TIE_BREAK) <= best) continue;
    best = taste * (survival + TIE_BREAK);
    side.move[cell] = move;
    side.vector[cell] = side.vector[next];
    side.survival[cell] = survival;
    side.taste[cell] = taste;
  }
}
