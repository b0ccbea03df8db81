// A beam search for the safest attack on one target in one round. It works outward from the theft, so that it knows
// which nights the thief has met already. Each way in the beam is ranked by the whole attack that it makes when it is
// joined to the way that ways.ts has laid from its end.
import { allocate, allocateRecord, CHECKED, Doubles, Ints } from "../../core/kernels/block";
import { survivalOf } from "./risks";
import { Attack, shift } from "./shift";
import { copy, dot, Vector } from "./vectors";
import { cellOf, ENDED, NO_WAY, Side, TIE_BREAK, Ways } from "./ways";

/** Joined to its laid way, the best attack so far is in the beam again. So only one that is this much better replaces it. */
const CLEAR_GAIN = 1.000001;

/** What `newBeam` makes. A way's _level_ is the number of its moves, and its _rank_ is its place in the beam. */
@unmanaged
export class Beam {
  ways!: Ways;
  width!: i32;
  depth!: i32;
  /** By level × width + rank: a way's last move, and the rank of the way that it extends. */
  lastMove!: Ints;
  parent!: Ints;
  /** The vectors of two levels, and the scores of the ways at the next level, the highest first. */
  vectors!: Vector;
  scores!: Doubles;
  /** The attack's moves by round. */
  route!: Ints;

  @inline
  vectorAt(level: i32, rank: i32): Vector {
    return this.vectors.from(((level & 1) * this.width + rank) * this.ways.length);
  }
}

/** Allocates a beam that keeps `width` ways, for at most `depth` rounds on each side of the theft. */
export function newBeam(ways: Ways, width: i32, depth: i32): Beam {
  const beam = allocateRecord<Beam>();
  beam.ways = ways;
  beam.width = width;
  beam.depth = min(depth, shift.rounds);
  beam.lastMove = allocate<i32>(<f64>(beam.depth + 1) * width);
  beam.parent = allocate<i32>(<f64>(beam.depth + 1) * width);
  beam.vectors = allocate<i16>(2.0 * width * ways.length);
  beam.scores = allocate<f64>(width);
  beam.route = allocate<i32>(shift.rounds + 1);
  return beam;
}

/**
 * Completes an attack whose target and strike are filled in. `stay` is the move that stays in the target's room, and the
 * theft `takes` so many rounds. Returns its chance of surviving, or −1 if he cannot get there or away in time.
 */
export function findAttack(beam: Beam, attack: Attack, room: i32, stay: i32, takes: i32): f64 {
  const ways = beam.ways;
  const route = beam.route;
  const strike = attack.strike;
  const done = strike + takes - 1;
  if (ways.inward.move[cellOf(strike, room)] === NO_WAY) return -1;
  if (ways.outward.move[cellOf(done, room)] === NO_WAY) return -1;
  for (let round = strike + 1; round <= done; round++) route[round] = stay;
  let last = follow(route, ways.outward, done, room);
  const first = search(beam, ways.inward, strike, room, strike + 1, last) + 1;
  if (!ways.outward.ends[room]) last = search(beam, ways.outward, done, room, first, done);
  attack.first = first;
  attack.last = last;
  let hash = strike * 8191 + first;
  for (let round = first; round <= last; round++) {
    attack.moves[round - first] = route[round];
    hash = rotl(hash ^ route[round], 7) * 0x2c1b3c6d;
  }
  attack.hash = hash;
  if (CHECKED) assertConnected(ways, attack);
  return survivalOf(ways.risks, attack);
}

function assertConnected(ways: Ways, attack: Attack): void {
  let spot = shift.spots;
  for (let round = attack.first; round <= attack.last; round++) {
    assert(
      ways.inward.leadsTo[attack.moveIn(round)] === spot,
      "a move must start where the one before ended",
    );
    spot = ways.outward.leadsTo[attack.moveIn(round)];
  }
  assert(ways.outward.ends[spot] !== 0, "an attack must end where the thief is safe");
}

/** Writes the laid way from a cell into the route, and returns the round of the cell in which it ends. */
function follow(route: Ints, side: Side, round: i32, spot: i32): i32 {
  for (let move = side.move[cellOf(round, spot)]; move !== ENDED; move = side.move[cellOf(round, spot)]) {
    route[side.roundAfter(round)] = move;
    spot = side.leadsTo[move];
    round += side.direction;
  }
  return round;
}

/** Finds one side of the attack, given the route's moves in the rounds `from` to `to`. Returns what `follow` does. */
function search(beam: Beam, side: Side, start: i32, room: i32, from: i32, to: i32): i32 {
  const ways = beam.ways;
  const width = beam.width;
  const route = beam.route;
  copy(beam.vectors, ways.weights, ways.length);
  for (let round = from; round <= to; round++) ways.risks.survive(beam.vectors, round, route[round]);
  let best: f64 = -1;
  let bestLevel = 0;
  let taste: f64 = 1;
  for (let level = 1, size = 1; level <= beam.depth && size > 0; level++) {
    const round = start + (level - 1) * side.direction;
    taste *= ways.discount;
    size = extend(beam, side, round, room, level, size, best / taste);
    if (size > 0 && beam.scores[0] * taste > best * CLEAR_GAIN) {
      best = beam.scores[0] * taste;
      bestLevel = level;
      for (let back = level, rank = 0; back > 0; rank = beam.parent[back-- * width + rank])
        route[side.roundAfter(start + (back - 1) * side.direction)] = beam.lastMove[back * width + rank];
    }
  }
  if (CHECKED) assert(bestLevel > 0, "the beam must find a way where one was laid");
  return follow(
    route,
    side,
    start + bestLevel * side.direction,
    side.leadsTo[beam.lastMove[bestLevel * width]],
  );
}

/** Fills the beam at one level from the `size` ways before it, leaving out those that cannot beat `cutoff`. */
function extend(beam: Beam, side: Side, round: i32, room: i32, level: i32, size: i32, cutoff: f64): i32 {
  const ways = beam.ways;
  const width = beam.width;
  const length = ways.length;
  const moveRound = side.roundAfter(round);
  let kept = 0;
  for (let rank = 0; rank < size; rank++) {
    const spot = level === 1 ? room : side.leadsTo[beam.lastMove[(level - 1) * width + rank]];
    const vector = beam.vectorAt(level - 1, rank);
    if (side.ends[spot] || dot(vector, ways.ones, length) / ways.whole + TIE_BREAK <= cutoff) continue;
    for (let at = side.links.starts[spot], end = side.links.starts[spot + 1]; at < end; at++) {
      const move = side.links.items[at];
      const next = cellOf(round + side.direction, side.leadsTo[move]);
      if (side.move[next] === NO_WAY) continue;
      const joined = dot(vector, side.vector[next], length);
      if (kept === width && (joined / ways.whole + TIE_BREAK) * side.taste[next] <= beam.scores[kept - 1])
        continue;
      const loss = ways.risks.lossOf(vector, side.vector[next], moveRound, move);
      const survival = max<f32>(0, joined - loss) / ways.whole;
      kept = insert(beam, side, level, kept, (survival + TIE_BREAK) * side.taste[next], move, rank);
    }
  }
  for (let rank = 0; rank < kept; rank++) {
    const vector = beam.vectorAt(level, rank);
    copy(vector, beam.vectorAt(level - 1, beam.parent[level * width + rank]), length);
    ways.risks.survive(vector, moveRound, beam.lastMove[level * width + rank]);
  }
  return kept;
}

/** Puts a way at its rank in the beam, which holds only the best way to each spot. Returns the beam's new size. */
function insert(beam: Beam, side: Side, level: i32, size: i32, score: f64, move: i32, from: i32): i32 {
  const scores = beam.scores;
  const moves = beam.lastMove.from(level * beam.width);
  const parents = beam.parent.from(level * beam.width);
  let rank = 0;
  while (rank < size && side.leadsTo[moves[rank]] !== side.leadsTo[move]) rank++;
  if (rank === beam.width) rank--;
  if (rank < size && scores[rank] >= score) return size;
  const grown = max(size, rank + 1);
  for (; rank > 0 && scores[rank - 1] < score; rank--) {
    scores[rank] = scores[rank - 1];
    moves[rank] = moves[rank - 1];
    parents[rank] = parents[rank - 1];
  }
  scores[rank] = score;
  moves[rank] = move;
  parents[rank] = from;
  return grown;
}
