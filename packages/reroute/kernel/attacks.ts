// A beam search for the safest attack on one target in one round. It works outward from the theft, so that it knows
// which nights the thief has met already. Each way in the beam is ranked by the whole attack that it makes when it is
// joined to the way that ways.ts has laid from its end.
import { Table, table } from "./memory";
import { lossOf, survivalOf, survive } from "./risks";
import { Attack, Shift } from "./shift";
import { copy, dot, Vector, vectorLength, vectors } from "./vectors";
import { cellOf, ENDED, HOPELESS, NO_WAY, Side, Ways } from "./ways";

let width: i32;
let depth: i32;
/** By depth × width + place in the beam: a way's last move, and the place of the way that it extends. */
let lastMove = changetype<Table<i32>>(0);
let parent = changetype<Table<i32>>(0);
/** The vectors of two depths, and the scores of the ways at the next depth, the highest first. */
let beams = changetype<Vector>(0);
let scores = changetype<Table<f64>>(0);
/** The attack's moves by round, and the rounds of its first and its last. */
let route = changetype<Table<i32>>(0);
let first: i32;
let last: i32;

/** The beam keeps `ways` ways, for at most `rounds` rounds on each side of the theft. */
export function useBeam(ways: i32, rounds: i32): void {
  width = ways;
  depth = min(rounds, Shift.rounds);
  lastMove = table<i32>((depth + 1) * width);
  parent = table<i32>((depth + 1) * width);
  beams = vectors(2 * width);
  scores = table<f64>(width);
  route = table<i32>(Shift.rounds + 1);
}

/**
 * Completes an attack whose target and strike are filled in. `stay` is the move that stays in the target's room.
 * Returns its chance of surviving, or −1 if he cannot get there or away in time.
 */
export function findAttack(attack: Attack, room: i32, stay: i32, takes: i32): f64 {
  const strike = attack.strike;
  const done = strike + takes - 1;
  if (Ways.inward.move[cellOf(strike, room)] === NO_WAY) return -1;
  if (Ways.outward.move[cellOf(done, room)] === NO_WAY) return -1;
  for (let round = strike + 1; round <= done; round++) route[round] = stay;
  last = follow(Ways.outward, done, room);
  first = search(Ways.inward, strike, room, strike + 1, last) + 1;
  if (!Ways.outward.ends[room]) {
    last = search(Ways.outward, done, room, first, done);
  }
  attack.first = first;
  attack.last = last;
  let hash = strike * 8191 + first;
  for (let round = first; round <= last; round++) {
    attack.moves[round] = route[round];
    hash = rotl(hash ^ route[round], 7) * 0x2c1b3c6d;
  }
  attack.hash = hash;
  return survivalOf(attack);
}

/** Writes the laid way from a cell into the route, and returns the round of the cell in which it ends. */
function follow(side: Side, round: i32, spot: i32): i32 {
  for (let move = side.move[cellOf(round, spot)]; move !== ENDED; move = side.move[cellOf(round, spot)]) {
    route[side.roundAfter(round)] = move;
    spot = side.leadsTo[move];
    round += side.direction;
  }
  return round;
}

function beamVector(level: i32, place: i32): Vector {
  return beams.from(((level & 1) * width + place) * vectorLength());
}

/** Finds one side of the attack, given the route's moves in the rounds `from` to `to`. Returns what `follow` does. */
function search(side: Side, start: i32, room: i32, from: i32, to: i32): i32 {
  copy(beams, Ways.weights);
  for (let round = from; round <= to; round++) survive(beams, round, route[round]);
  let best: f64 = -1;
  let bestLevel = 0;
  let taste: f64 = 1;
  for (let level = 1, size = 1; level <= depth && size > 0; level++) {
    const round = start + (level - 1) * side.direction;
    taste *= Ways.patience;
    size = extend(side, round, room, level, size, best / taste);
    // Joined to its laid way, the best attack so far is in the beam again, so only a clear gain replaces it.
    if (size > 0 && scores[0] * taste > best * 1.000001) {
      best = scores[0] * taste;
      bestLevel = level;
      for (let back = level, place = 0; back > 0; place = parent[back-- * width + place])
        route[side.roundAfter(start + (back - 1) * side.direction)] = lastMove[back * width + place];
    }
  }
  return follow(side, start + bestLevel * side.direction, side.leadsTo[lastMove[bestLevel * width]]);
}

/** Fills the beam at one depth from the `size` ways before it, leaving out those that cannot beat `cutoff`. */
function extend(side: Side, round: i32, room: i32, level: i32, size: i32, cutoff: f64): i32 {
  const moveRound = side.roundAfter(round);
  let kept = 0;
  for (let place = 0; place < size; place++) {
    const spot = level === 1 ? room : side.leadsTo[lastMove[(level - 1) * width + place]];
    const vector = beamVector(level - 1, place);
    if (side.ends[spot] || dot(vector, Ways.ones) / Ways.whole + HOPELESS <= cutoff) continue;
    for (let at = side.links.starts[spot], end = side.links.starts[spot + 1]; at < end; at++) {
      const move = side.links.items[at];
      const next = cellOf(round + side.direction, side.leadsTo[move]);
      if (side.move[next] === NO_WAY) continue;
      const joined = dot(vector, side.vector[next]);
      if (kept === width && (joined / Ways.whole + HOPELESS) * side.taste[next] <= scores[kept - 1]) continue;
      const survival = max<f32>(0, joined - lossOf(vector, side.vector[next], moveRound, move)) / Ways.whole;
      kept = insert(side, level, kept, (survival + HOPELESS) * side.taste[next], move, place);
    }
  }
  for (let place = 0; place < kept; place++) {
    copy(beamVector(level, place), beamVector(level - 1, parent[level * width + place]));
    survive(beamVector(level, place), moveRound, lastMove[level * width + place]);
  }
  return kept;
}

/** Puts a way into its place in the beam, which holds only the best way to each spot. Returns the beam's new size. */
function insert(side: Side, level: i32, size: i32, score: f64, move: i32, from: i32): i32 {
  const moves = lastMove.from(level * width);
  const parents = parent.from(level * width);
  let place = 0;
  while (place < size && side.leadsTo[moves[place]] !== side.leadsTo[move]) place++;
  if (place === width) place--;
  if (place < size && scores[place] >= score) return size;
  const grown = max(size, place + 1);
  for (; place > 0 && scores[place - 1] < score; place--) {
    scores[place] = scores[place - 1];
    moves[place] = moves[place - 1];
    parents[place] = parents[place - 1];
  }
  scores[place] = score;
  moves[place] = move;
  parents[place] = from;
  return grown;
}
