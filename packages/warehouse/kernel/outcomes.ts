// Plays each of some attacks against each of some patrols.
import { Doubles } from "../../core/kernels/block";
import { anchored, contactsOfStep } from "./contacts";
import { Routes } from "./routes";
import { hers, his, rules } from "./rules";

/** The tables of `playAll`. A mask is a double whose bits are all set or all clear. */
@unmanaged
class Outcomes {
  /** By attack and then patrol: the three parts of the outcome, and a mask for whether the play is over. */
  leader: Doubles;
  follower: Doubles;
  perceived: Doubles;
  over: Doubles;
  /** By patrol and one more, against the step at hand: what he perceives of the round, and a mask for whether he is caught. */
  amounts: Doubles;
  caught: Doubles;
  /** By move, against the step at hand: the same two for a lone guard; and for a team the share of a guard's moves that meet it. */
  byMove: Doubles;
  shares: Doubles;
}

/** Writes the outcome of each attack against each patrol. */
export function playAll(attacks: Routes, patrols: Routes, table: Outcomes): void {
  const width = patrols.count;
  const cells = attacks.count * width;
  if (cells === 0) return;
  table.leader.clear(cells);
  table.follower.clear(cells);
  table.perceived.clear(cells);
  table.over.clear(cells);
  table.byMove.clear(2 * hers.moves);
  table.shares.clear(hers.moves);
  // Patrols are taken two at a time. With an odd number, the spare one changes nothing.
  table.amounts[width] = table.caught[width] = 0;
  for (let round = 0; round < rules.rounds; round++) {
    attacks.begin(round);
    for (let size = attacks.next(); size > 0; size = attacks.next()) {
      const place = his.destination[attacks.shared[0]];
      const effect = meetAll(attacks.shared[0], round, patrols, table);
      for (let member = 0; member < size; member++) {
        const row = attacks.members[member] * width;
        if (effect & PERCEIVES) perceive(row, width, table);
        if (effect & CATCHES) catchAt(place, row, width, table);
        if (his.ends[place]) escapeAt(place, row, width, table);
      }
    }
  }
}

/** What some patrol does to a step. */
const PERCEIVES = 1;
const CATCHES = 2;

/** Fills `amounts` and `caught` for a step. */
function meetAll(step: i32, round: i32, patrols: Routes, table: Outcomes): i32 {
  const byMove = table.byMove;
  const isAlone = patrols.width === 1;
  const place = his.destination[step];
  // `byMove` is all zeros between steps, so a theft, which counts for every move, is written in full.
  const all = his.ends[place] ? hers.moves : 0;
  for (let move = 0; move < all; move++) byMove[2 * move] = perceivedAt(place, 0, 1);
  const count = contactsOfStep(step, !isAlone);
  for (let contact = 0; contact < count; contact++) {
    const move = rules.contacts[contact];
    byMove[2 * move] = perceivedAt(place, rules.seen[contact], rules.masses[move]);
    byMove.as<i64>()[2 * move + 1] = -(<i64>rules.met[contact]);
    table.shares[move] = rules.seen[contact];
  }
  const found = isAlone ? meetGuards(round, patrols, table) : meetTeams(place, round, patrols, table);
  for (let contact = 0; contact < count; contact++) {
    byMove.setVector(2 * rules.contacts[contact], f64x2.splat(0));
    table.shares[rules.contacts[contact]] = 0;
  }
  for (let move = 0; move < all; move++) byMove[2 * move] = 0;
  return (
    select(PERCEIVES, 0, i64x2.extract_lane(found, 0) << 1 !== 0) |
    select(CATCHES, 0, i32x4.extract_lane(found, 2))
  );
}

/** Gives the bits that are set in any amount, and in any mask. */
function meetGuards(round: i32, patrols: Routes, table: Outcomes): v128 {
  const byMove = table.byMove;
  const amounts = table.amounts;
  const caught = table.caught;
  const moves = patrols.movesOf(0, round);
  let found = f64x2.splat(0);
  for (
    let patrol = 0, at = 0, count = patrols.count, stride = rules.rounds;
    patrol < count;
    patrol++, at += stride
  ) {
    const both = byMove.vector(2 * moves[at]);
    amounts[patrol] = f64x2.extract_lane(both, 0);
    caught.as<i64>()[patrol] = i64x2.extract_lane(both, 1);
    found = v128.or(found, both);
  }
  return found;
}

/** The same for teams, of which some are nearly always near. */
function meetTeams(place: i32, round: i32, patrols: Routes, table: Outcomes): v128 {
  for (let patrol = 0; patrol < patrols.count; patrol++) {
    const team = patrols.movesOf(patrol, round);
    let mask: i64 = 0;
    let chance = 0.0;
    for (let guard = 0; guard < patrols.width; guard++) {
      mask |= table.byMove.as<i64>()[2 * team[guard] + 1];
      chance += (1 - chance) * table.shares[team[guard]];
    }
    table.amounts[patrol] = perceivedAt(place, anchored(<i32>mask, chance), 1);
    table.caught.as<i64>()[patrol] = mask;
  }
  return i32x4.splat(-1);
}

/** What he perceives of a round that takes him to a place. */
function perceivedAt(place: i32, seen: f64, mass: f64): f64 {
  return seen * rules.payoffs[4 * place + 1] + (mass - seen) * rules.payoffs[4 * place + 3];
}

function perceive(row: i32, width: i32, table: Outcomes): void {
  const amounts = table.amounts;
  const perceived = table.perceived.from(row);
  const over = table.over.from(row);
  for (let at = 0; at < width; at += 2)
    perceived.setVector(
      at,
      f64x2.add(perceived.vector(at), v128.andnot(amounts.vector(at), over.vector(at))),
    );
}

function catchAt(place: i32, row: i32, width: i32, table: Outcomes): void {
  const hersIfCaught = f64x2.splat(rules.payoffs[4 * place]);
  const hisIfCaught = f64x2.splat(rules.payoffs[4 * place + 1]);
  const caught = table.caught;
  const leader = table.leader.from(row);
  const follower = table.follower.from(row);
  const over = table.over.from(row);
  for (let at = 0; at < width; at += 2) {
    const now = v128.andnot(caught.vector(at), over.vector(at));
    leader.setVector(at, v128.or(leader.vector(at), v128.and(now, hersIfCaught)));
    follower.setVector(at, v128.or(follower.vector(at), v128.and(now, hisIfCaught)));
    over.setVector(at, v128.or(over.vector(at), now));
  }
}

function escapeAt(place: i32, row: i32, width: i32, table: Outcomes): void {
  for (let at = row; at < row + width; at++) {
    const isFree = table.over.as<i64>()[at] === 0;
    table.leader[at] = select(rules.payoffs[4 * place + 2], table.leader[at], isFree);
    table.follower[at] = select(rules.payoffs[4 * place + 3], table.follower[at], isFree);
  }
}
