// What one side does in a round, against those moves of the other side to which it may matter: its *contacts*. They are
// listed in `rules.contacts`, each with 1 in `rules.met` if he is caught, and in `rules.seen` the weight that he gives to that.
// If `atRandom`, that weight is instead the chance that guards who moved at random would catch him.
import { Ints } from "../../core/kernels/block";
import { hers, his, rules } from "./rules";

/** A round of a patrol counts in every theft, and in each room that one of its guards could enter. Returns the number of contacts. */
export function contactsOfTeam(team: Ints, guards: i32, atRandom: bool): i32 {
  const met = rules.met;
  const seen = rules.seen;
  const stepsInto = rules.stepsInto;
  let count = 0;
  while (count < rules.thefts) list(rules.theftSteps[count], count++);
  for (let guard = 0; guard < guards; guard++) {
    const taken = team[guard];
    const from = hers.origin[taken];
    const first = hers.firstMove[from];
    const degree = hers.firstMove[from + 1] - first;
    const share = 1.0 / degree;
    for (let action = 0; action < degree; action++) {
      const room = hers.destination[first + action];
      for (let at = stepsInto.first[room], end = stepsInto.first[room + 1]; at < end; at++) {
        const step = stepsInto.items[at];
        let index = rules.contactOf[step];
        if (index >= count || rules.contacts[index] !== step) list(step, (index = count++));
        // The action with which this guard can make the step's catching move, or -1.
        const other = rules.catchingFrom[step] === from ? rules.catchingMove[step] - first : -1;
        met[index] |= i32(taken === first + action) | i32(taken === rules.catchingMove[step]);
        if (atRandom || rules.anchors) seen[index] += (1 - seen[index]) * (other < 0 ? share : 2 * share);
        else seen[index] = seenWeight(taken, action) + (other < 0 ? 0 : seenWeight(taken, other));
      }
    }
  }
  if (rules.anchors && !atRandom)
    for (let index = 0; index < count; index++) seen[index] = anchored(met[index], seen[index]);
  return count;
}

/** A step counts for a lone guard who could enter its catching room. Returns the number of contacts. */
export function contactsOfStep(step: i32, atRandom: bool): i32 {
  const room = rules.catchingRoom[step];
  const before = rules.roomsBefore;
  let count = 0;
  if (countsEverywhere(step)) {
    for (let from = 0; from < hers.size; from++) count = listMovesFrom(from, step, atRandom, count);
  } else if (room >= 0) {
    for (let at = before.first[room]; at < before.first[room + 1]; at++)
      count = listMovesFrom(before.items[at], step, atRandom, count);
  }
  return count;
}

/** At least the number of a team's contacts. */
export function mostOfTeam(team: Ints, guards: i32): i32 {
  const first = rules.stepsInto.first;
  let count = rules.thefts;
  for (let guard = 0; guard < guards && count < his.moves; guard++) {
    const from = hers.origin[team[guard]];
    for (let move = hers.firstMove[from]; move < hers.firstMove[from + 1]; move++)
      count += first[hers.destination[move] + 1] - first[hers.destination[move]];
  }
  return min(count, his.moves);
}

/** The number of a step's contacts. */
export function mostOfStep(step: i32): i32 {
  const room = rules.catchingRoom[step];
  const before = rules.roomsBefore;
  if (countsEverywhere(step)) return hers.moves;
  if (room < 0) return 0;
  let count = 0;
  for (let at = before.first[room]; at < before.first[room + 1]; at++)
    count += hers.firstMove[before.items[at] + 1] - hers.firstMove[before.items[at]];
  return count;
}

/** The weight that an anchoring attacker gives to being caught, where guards who moved at random would have this chance. */
export function anchored(met: i32, chance: f64): f64 {
  const alpha = rules.alpha;
  return (met & 1) * (1 - alpha) + alpha * chance;
}

/** If perceived weights do not sum to one, her move changes what a theft seems worth from any room. */
function countsEverywhere(step: i32): bool {
  return !rules.keepsMass && his.ends[his.destination[step]] !== 0;
}

function listMovesFrom(from: i32, step: i32, atRandom: bool, count: i32): i32 {
  const first = hers.firstMove[from];
  const degree = hers.firstMove[from + 1] - first;
  const met = rules.met.from(count);
  const seen = rules.seen.from(count);
  const contacts = rules.contacts.from(count);
  const destination = hers.destination;
  const room = rules.catchingRoom[step];
  const move = rules.catchingMove[step];
  let meeting = 0;
  for (let action = 0; action < degree; action++) {
    meeting += met[action] = i32(destination[first + action] === room) | i32(first + action === move);
    contacts[action] = first + action;
  }
  if (atRandom || rules.anchors) {
    const share = <f64>meeting / degree;
    const missed = atRandom ? share : anchored(0, share);
    const rise = atRandom ? 0 : 1 - rules.alpha;
    for (let action = 0; action < degree; action++) seen[action] = met[action] * rise + missed;
  } else {
    for (let action = 0; action < degree; action++) {
      seen[action] = 0;
      for (let other = 0; other < degree; other++)
        if (met[other]) seen[action] += seenWeight(first + action, other);
    }
  }
  return count + degree;
}

function list(step: i32, index: i32): void {
  rules.contacts[index] = step;
  rules.contactOf[step] = index;
  rules.met[index] = 0;
  rules.seen[index] = 0;
}

/** The weight that he sees on an action of a guard's room, when she makes a move. */
function seenWeight(move: i32, action: i32): f64 {
  return rules.seenWeights[rules.firstWeight[move] + action];
}
