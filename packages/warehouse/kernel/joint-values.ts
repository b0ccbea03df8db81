// The loops of `JointValues`.
import { Doubles, Ints, Records } from "../../core/kernels/block";
import { contactsOfTeam } from "./contacts";
import { larger } from "./extremes";
import { hers, his, meets, rules, Worth } from "./rules";
import { Joint } from "./tables";

/** Lists by round the places of a region, first those in which the game goes on unless he is caught. */
export function listPlaces(region: Ints, places: Ints, indexOf: Ints, entered: Ints, alive: Ints): void {
  places[0] = rules.start;
  entered[0] = alive[0] = 1;
  for (let round = 0, at = 0; round < rules.rounds; round++, at += his.size) {
    let count = 0;
    for (let place = 0; place < his.size; place++) indexOf[at + place] = -1;
    for (let ends = 0; ends <= 1; ends++) {
      if (ends) alive[round + 1] = round + 1 < rules.rounds ? count : 0;
      for (let place = 0; place < his.size; place++) {
        if (!region[at + place] || his.ends[place] !== ends) continue;
        places[at + his.size + count] = place;
        indexOf[at + place] = count++;
      }
    }
    entered[round + 1] = count;
    // The loops that take two places at a time read one more.
    for (; count < his.size + 2; count++) places[at + his.size + count] = 0;
  }
}

/**
 * Writes by move where its row of stakes begins, and returns the length of all. A row has the stakes by the place that he enters.
 * After those come the stakes of each step whose catching move begins in the room that she leaves.
 */
export function numberStakes(rowOf: Ints): f64 {
  let length: i64 = 0;
  for (let move = 0; move < hers.moves; move++) {
    const from = hers.origin[move];
    rowOf[move] = <i32>length;
    if (hers.earliest[from] < rules.rounds) length += his.size + rules.catchingCount[from];
  }
  return <f64>length;
}

/** The index in `joint.stakes` of a move against a step. */
export function stakeOf(joint: Joint, move: i32, step: i32): i32 {
  const hasOwnStake = rules.catchingFrom[step] === hers.origin[move];
  return joint.rowOf[move] + (hasOwnStake ? his.size + rules.catchingRank[step] : his.destination[step]);
}

/** Fills the stakes from `worths` by place, and then the values. The last two arrays are scratch space: for a number by place, and for four. */
export function fillJoint(
  joint: Joint,
  worths: Records<Worth>,
  atRandom: bool,
  best: Doubles,
  lanes: Ints,
): void {
  for (let move = 0; move < hers.moves; move++) {
    if (hers.earliest[hers.origin[move]] >= rules.rounds) continue;
    const mass = rules.masses[move];
    for (let place = 0; place < his.size; place++)
      joint.stakes[joint.rowOf[move] + place] = worths[place].of(0, 0, mass);
    lanes[0] = move;
    for (let contact = contactsOfTeam(lanes, 1, atRandom) - 1; contact >= 0; contact--) {
      const step = rules.contacts[contact];
      joint.stakes[stakeOf(joint, move, step)] = worths[his.destination[step]].of(
        rules.met[contact],
        rules.seen[contact],
        mass,
      );
    }
  }
  for (let round = rules.rounds - 1; round >= 0; round--) fillLayer(joint, round, best, lanes);
}

/** Some table that is laid out like the values, from those after so many rounds on. */
export function layerOf(joint: Joint, table: Doubles, played: i32): Doubles {
  return table.from(joint.firstValue[played]);
}

/** Writes a round's values, given the later ones. She is maximised over first, for each place that he may enter; then he is. */
function fillLayer(joint: Joint, round: i32, best: Doubles, lanes: Ints): void {
  const graph = joint.graph;
  const first = joint.layers[round];
  const end = joint.layers[round + 1];
  const alive = joint.alive[round];
  const entered = joint.entered[round + 1];
  const width = joint.alive[round + 1];
  const values = layerOf(joint, joint.values, round);
  const later = layerOf(joint, joint.values, round + 1);
  const before = joint.places.from(round * his.size);
  const places = before.from(his.size);
  const indexOf = joint.indexOf.from(round * his.size);
  const firstStep = his.firstMove;
  const destination = his.destination;
  // For each two places, as wide as two doubles: their catching rooms, and then whether the game can go on in them.
  for (let index = 0; index <= entered; index++) {
    const at = 4 * (index & ~1) + 2 * (index & 1);
    lanes[at] = lanes[at + 1] = rules.catchingRoomAt[places[index]];
    lanes[at + 4] = lanes[at + 5] = index < width ? -1 : 0;
  }
  // A step that the region does not allow has the index -1.
  const byIndex = best.from(2);
  byIndex[-1] = -Infinity;

  for (let state = first, out = 0; state < end; state++) {
    for (let index = 0; index < entered; index += 2) byIndex.setVector(index, f64x2.splat(-Infinity));
    const here = graph.nodes[state];
    for (
      let arc = graph.firstArc[state], move = hers.firstMove[here];
      arc < graph.firstArc[state + 1];
      arc++, move++
    ) {
      const stakes = joint.stakes.from(joint.rowOf[move]);
      const ahead = later.from((graph.head[arc] - end) * width);
      const alone = f64x2.splat(graph.value[graph.head[arc]]);
      const gain = f64x2.splat(graph.gain[arc]);
      const there = i32x4.splat(hers.destination[move]);
      for (let index = 0; index < entered; index += 2) {
        const stake = f64x2.replace_lane(f64x2.splat(stakes[places[index]]), 1, stakes[places[index + 1]]);
        const goesOn = v128.andnot(lanes.vector(4 * index + 4), i32x4.eq(lanes.vector(4 * index), there));
        const total = f64x2.add(f64x2.add(gain, stake), v128.bitselect(ahead.vector(index), alone, goesOn));
        byIndex.setVector(index, f64x2.pmax(byIndex.vector(index), total));
      }
    }
    for (let from = 0; from < alive; from++) {
      let most = f64x2.splat(-Infinity);
      for (let step = firstStep[before[from]], last = firstStep[before[from] + 1]; step < last; step++) {
        const index = indexOf[destination[step]];
        if (rules.catchingFrom[step] !== here || index < 0) most = f64x2.pmax(most, byIndex.splat(index));
        else
          most = f64x2.pmax(most, f64x2.splat(bestAgainstStep(joint, state, step, index, end, width, later)));
      }
      values[out++] = f64x2.extract_lane(most, 0);
    }
  }
}

/** The most that she collects from a state on, against a step whose catching move she can make. */
function bestAgainstStep(
  joint: Joint,
  state: i32,
  step: i32,
  index: i32,
  end: i32,
  width: i32,
  later: Doubles,
): f64 {
  const graph = joint.graph;
  let most = -Infinity;
  for (
    let arc = graph.firstArc[state], move = hers.firstMove[graph.nodes[state]];
    arc < graph.firstArc[state + 1];
    arc++, move++
  ) {
    const goesOn = index < width && !meets(move, step);
    const ahead = goesOn ? later[(graph.head[arc] - end) * width + index] : graph.value[graph.head[arc]];
    most = larger(
      most,
      graph.gain[arc] + joint.stakes[joint.rowOf[move] + his.size + rules.catchingRank[step]] + ahead,
    );
  }
  return most;
}
