// Plays each of some attacks against each of some patrols.
import { Doubles, Ints } from "./arrays";
import { anchored, contactsOfStep } from "./contacts";
import { Routes } from "./routes";
import { hers, his, rules } from "./rules";

/** A mask is a double whose bits are all set or all clear. */
@unmanaged
class Table {
  /** By attack and then patrol: the three parts of the outcome, and a mask for whether the play is over. */
  leader: Doubles;
  follower: Doubles;
  perceived: Doubles;
  over: Doubles;
  /** By patrol, against the step at hand: what he perceives of the round, and a mask for whether he is caught. */
  amounts: Doubles;
  caught: Doubles;
  /** By move, the step's contact or 0. */
  met: Ints;
  seen: Doubles;
}

export function playAll(attacks: Routes, patrols: Routes, table: Table): void {
  const width = patrols.count;
  const bytes = 8 * attacks.count * width;
  memory.fill(table.leader.address(0), 0, bytes);
  memory.fill(table.follower.address(0), 0, bytes);
  memory.fill(table.perceived.address(0), 0, bytes);
  memory.fill(table.over.address(0), 0, bytes);
  memory.fill(table.met.address(0), 0, 4 * hers.moves);
  memory.fill(table.seen.address(0), 0, 8 * hers.moves);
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
function meetAll(step: i32, round: i32, patrols: Routes, table: Table): i32 {
  const metBy = table.met;
  const seenBy = table.seen;
  const anchors = rules.anchors !== 0;
  const count = contactsOfStep(step, anchors);
  for (let contact = 0; contact < count; contact++) {
    metBy[rules.contacts[contact]] = rules.met[contact];
    seenBy[rules.contacts[contact]] = rules.seen[contact];
  }
  const capture = rules.payoffs[4 * his.destination[step] + 1];
  const theft = rules.payoffs[4 * his.destination[step] + 3];
  const guards = patrols.width;
  const amounts = table.amounts;
  const caught = table.caught;
  const stride = 4 * guards * rules.rounds;
  let effect = 0;
  for (
    let patrol = 0, at = patrols.movesOf(0, round).address(0);
    patrol < patrols.count;
    patrol++, at += stride
  ) {
    const team = changetype<Ints>(at);
    let met = metBy[team[0]];
    let seen = seenBy[team[0]];
    for (let guard = 1; guard < guards; guard++) {
      met |= metBy[team[guard]];
      seen += (1 - seen) * seenBy[team[guard]];
    }
    if (anchors) seen = anchored(met, seen);
    const amount = seen * capture + (rules.masses[team[0]] - seen) * theft;
    amounts[patrol] = amount;
    store<i64>(caught.address(patrol), -(<i64>met));
    effect |= i32(amount !== 0) | (met << 1);
  }
  for (let contact = 0; contact < count; contact++)
    seenBy[rules.contacts[contact]] = metBy[rules.contacts[contact]] = 0;
  return effect;
}

function perceive(row: i32, width: i32, table: Table): void {
  const amounts = table.amounts;
  const perceived = changetype<Doubles>(table.perceived.address(row));
  const over = changetype<Doubles>(table.over.address(row));
  for (let at = 0; at < width; at += 2)
    v128.store(
      perceived.address(at),
      f64x2.add(perceived.two(at), v128.andnot(amounts.two(at), over.two(at))),
    );
}

function catchAt(place: i32, row: i32, width: i32, table: Table): void {
  const hersIfCaught = f64x2.splat(rules.payoffs[4 * place]);
  const hisIfCaught = f64x2.splat(rules.payoffs[4 * place + 1]);
  const caught = table.caught;
  const leader = changetype<Doubles>(table.leader.address(row));
  const follower = changetype<Doubles>(table.follower.address(row));
  const over = changetype<Doubles>(table.over.address(row));
  for (let at = 0; at < width; at += 2) {
    const now = v128.andnot(caught.two(at), over.two(at));
    v128.store(leader.address(at), v128.or(leader.two(at), v128.and(now, hersIfCaught)));
    v128.store(follower.address(at), v128.or(follower.two(at), v128.and(now, hisIfCaught)));
    v128.store(over.address(at), v128.or(over.two(at), now));
  }
}

function escapeAt(place: i32, row: i32, width: i32, table: Table): void {
  for (let at = row; at < row + width; at++) {
    const isFree = load<i32>(table.over.address(at)) === 0;
    table.leader[at] = select(rules.payoffs[4 * place + 2], table.leader[at], isFree);
    table.follower[at] = select(rules.payoffs[4 * place + 3], table.follower[at], isFree);
  }
}
