// The loops of a `ForwardPass`.
import { Doubles, Ints, Records } from "../../core/kernels/block";
import { layerOf } from "./joint-values";
import { hers, his, meets, rules } from "./rules";
import { Joint } from "./tables";

/** What is known of a place: that a play above the cutoff enters it, and that one is caught there. */
const USED = 1;
const CAUGHT = 2;

/** One round of both players: the guard's state and arc, and the attacker's step. */
@unmanaged
export class Turn {
  state: i32;
  arc: i32;
  step: i32;
}

/** The tables of a walk forward through some joint values. */
@unmanaged
export class ForwardPass {
  joint: Joint;
  /** By round and place, whether a play above the cutoff may use that cell. */
  cells: Ints;
  /** Like the joint values: the most that is collected on the way to a joint state, and her last arc on that way. */
  collected: Doubles;
  arrivals: Ints;
  /** By round and the room that she enters: the most that a play collects, or the cutoff; and its turn in that round. */
  totals: Doubles;
  turns: Records<Turn>;
  /** The turn that `listPlays` has got to. */
  turn: Turn;
  /** Scratch space: two arrays by step, and two by place. */
  steps: Ints;
  sums: Doubles;
  listedFor: Ints;
  listedAt: Ints;
}

/** Follows the plays that collect more than `cutoff`. */
export function walkForward(pass: ForwardPass, cutoff: f64): void {
  const joint = pass.joint;
  const cells = pass.cells;
  for (let at = 0; at < joint.firstValue[1]; at++) pass.collected[at] = 0;
  for (let at = joint.firstValue[1], end = joint.firstValue[rules.rounds]; at < end; at += 2)
    pass.collected.setVector(at, f64x2.splat(-Infinity));
  for (let round = 0, at = 0; round < rules.rounds; round++, at += his.size) {
    followRound(pass, round, cutoff);
    // Once he is caught, the rest of his route is free, and cannot be ruled out.
    for (let place = 0; round > 0 && place < his.size; place++) {
      if (!(cells[at - his.size + place] & CAUGHT) || his.ends[place]) continue;
      for (let step = his.firstMove[place]; step < his.firstMove[place + 1]; step++)
        if (joint.indexOf[at + his.destination[step]] >= 0) cells[at + his.destination[step]] = USED | CAUGHT;
    }
  }
  for (let cell = 0; cell < rules.rounds * his.size; cell++) cells[cell] &= USED;
}

function followRound(pass: ForwardPass, round: i32, cutoff: f64): void {
  const joint = pass.joint;
  const graph = joint.graph;
  const first = joint.layers[round];
  const end = joint.layers[round + 1];
  const alive = joint.alive[round];
  const width = joint.alive[round + 1];
  const values = layerOf(joint, joint.values, round);
  const later = layerOf(joint, joint.values, round + 1);
  const sofar = layerOf(joint, pass.collected, round);
  const next = layerOf(joint, pass.collected, round + 1);
  const arrivals = pass.arrivals.from(joint.firstValue[round + 1]);
  const marks = pass.cells.from(round * his.size);
  const totals = pass.totals.from(round * hers.size);
  const turns = pass.turns.from(round * hers.size);
  const steps = pass.steps;
  const sums = pass.sums;
  const listedFor = pass.listedFor;
  const listedAt = pass.listedAt;
  const before = joint.places.from(round * his.size);
  const indexOf = joint.indexOf.from(round * his.size);
  for (let room = 0; room < hers.size; room++) totals[room] = cutoff;
  for (let place = 0; place < his.size; place++) {
    marks[place] = 0;
    listedFor[place] = -1;
  }

  for (let state = first, at = 0; state < end; state++) {
    const here = graph.nodes[state];
    // The steps worth trying from this state, each with the most that is collected before it. Of the steps into
    // one place only the best counts, but a step whose catching move she can make counts by itself.
    let count = 0;
    for (let from = 0; from < alive; from++, at++) {
      if (!(sofar[at] + values[at] > cutoff)) continue;
      for (
        let step = his.firstMove[before[from]], last = his.firstMove[before[from] + 1];
        step < last;
        step++
      ) {
        const place = his.destination[step];
        if (indexOf[place] < 0) continue;
        let listed = count;
        if (rules.catchingFrom[step] === here) count++;
        else if (listedFor[place] !== state) {
          listedFor[place] = state;
          listedAt[place] = count++;
        } else if (sofar[at] <= sums[(listed = listedAt[place])]) continue;
        steps[listed] = step;
        sums[listed] = sofar[at];
      }
    }
    if (count === 0) continue;
    for (
      let arc = graph.firstArc[state], move = hers.firstMove[here];
      arc < graph.firstArc[state + 1];
      arc++, move++
    ) {
      const there = hers.destination[move];
      const base = (graph.head[arc] - end) * width;
      for (let listed = 0; listed < count; listed++) {
        const step = steps[listed];
        const place = his.destination[step];
        const index = indexOf[place];
        const met = meets(move, step);
        const column = rules.catchingFrom[step] === here ? his.size + rules.catchingRank[step] : place;
        const stake = joint.stakes[joint.rowOf[move] + column];
        const sum = sums[listed] + graph.gain[arc] + stake;
        const goesOn = index < width && !met;
        const total = sum + (goesOn ? later[base + index] : graph.value[graph.head[arc]]);
        if (!(total > cutoff)) continue;
        marks[place] |= met ? USED | CAUGHT : USED;
        if (goesOn && sum > next[base + index]) {
          next[base + index] = sum;
          arrivals[base + index] = arc;
        }
        if (total <= totals[there]) continue;
        totals[there] = total;
        turns[there].state = state;
        turns[there].arc = arc;
        turns[there].step = step;
      }
    }
  }
}
