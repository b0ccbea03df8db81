// Reads whole plays off a `ForwardPass`. A play is written as her room at the start and after each round, then the number
// of his steps until the game ends, and then those steps.
import { Ints } from "../../core/kernels/block";
import { highest } from "./extremes";
import { ForwardPass, Turn } from "./forward-pass";
import { layerOf, stakeOf } from "./joint-values";
import { hers, his, meets, rules } from "./rules";
import { Graph, Joint } from "./tables";

/**
 * Writes up to `most` plays, and returns how many: the best of all, and then the best through each room and round, in
 * falling order and above `cutoff`. A play is the best through many, so those that a listed play enters are passed over.
 */
export function listPlays(pass: ForwardPass, cutoff: f64, most: i32, out: Ints): i32 {
  const joint = pass.joint;
  const rounds = rules.rounds;
  const turn = pass.turn;
  chooseTurn(joint, turn, 0, max(0, highest(joint.values, joint.layers[1], -Infinity)), rules.start);
  let count = 0;
  for (let round = 0; ;) {
    const rooms = out.from(count++ * (2 * rounds + 2));
    const steps = rooms.from(rounds + 2);
    const state = turn.state;
    const step = turn.step;
    const length = (steps[-1] = walkOn(joint, turn, round, rooms, steps));
    walkBefore(pass, round, state, step, rooms, steps);
    for (let played = 0; played < length; played++)
      pass.totals[played * hers.size + rooms[played + 1]] = cutoff;
    const cell = count < most ? highest(pass.totals, rounds * hers.size, cutoff) : -1;
    if (cell < 0) break;
    round = cell / hers.size;
    const best = pass.turns[cell];
    turn.state = best.state;
    turn.arc = best.arc;
    turn.step = best.step;
  }
  return count;
}

/** Writes the best play from the `turn` of a round on. Returns the number of his steps. */
function walkOn(joint: Joint, turn: Turn, round: i32, rooms: Ints, steps: Ints): i32 {
  const graph = joint.graph;
  for (; ; round++) {
    rooms[round] = graph.nodes[turn.state];
    steps[round] = turn.step;
    const place = his.destination[turn.step];
    const isOver = joint.indexOf[round * his.size + place] >= joint.alive[round + 1];
    if (isOver || meets(moveOf(graph, turn.state, turn.arc), turn.step)) break;
    chooseTurn(joint, turn, round + 1, graph.head[turn.arc], place);
  }
  for (let played = round + 1, state = graph.head[turn.arc]; played <= rules.rounds; played++) {
    rooms[played] = graph.nodes[state];
    let arc = graph.firstArc[state];
    if (played === rules.rounds) break;
    while (graph.gain[arc] + graph.value[graph.head[arc]] < graph.value[state]) arc++;
    state = graph.head[arc];
  }
  return round + 1;
}

/** Makes `turn` the one that attains the value of a state and a place. */
function chooseTurn(joint: Joint, turn: Turn, round: i32, state: i32, from: i32): void {
  const graph = joint.graph;
  const width = joint.alive[round + 1];
  const later = layerOf(joint, joint.values, round + 1);
  let most = -Infinity;
  turn.state = state;
  for (let arc = graph.firstArc[state]; arc < graph.firstArc[state + 1]; arc++) {
    const move = moveOf(graph, state, arc);
    const head = graph.head[arc];
    for (let step = his.firstMove[from]; step < his.firstMove[from + 1]; step++) {
      const index = joint.indexOf[round * his.size + his.destination[step]];
      if (index < 0) continue;
      const goesOn = index < width && !meets(move, step);
      const ahead = goesOn ? later[(head - joint.layers[round + 1]) * width + index] : graph.value[head];
      const value = graph.gain[arc] + joint.stakes[stakeOf(joint, move, step)] + ahead;
      if (value <= most) continue;
      most = value;
      turn.arc = arc;
      turn.step = step;
    }
  }
}

/** Writes the best way to the joint state from which she leaves a state and he takes a step, after so many rounds. */
function walkBefore(pass: ForwardPass, played: i32, state: i32, taken: i32, rooms: Ints, steps: Ints): void {
  const joint = pass.joint;
  const graph = joint.graph;
  for (let round = played - 1; round >= 0; round--) {
    const place = his.origin[taken];
    const joined =
      (state - joint.layers[round + 1]) * joint.alive[round + 1] + joint.indexOf[round * his.size + place];
    const arc = pass.arrivals[joint.firstValue[round + 1] + joined];
    state = tailOf(joint, arc, round);
    const move = moveOf(graph, state, arc);
    const alive = joint.alive[round];
    const collected = layerOf(joint, pass.collected, round);
    let most = -Infinity;
    for (let from = 0; from < alive; from++) {
      const before = collected[(state - joint.layers[round]) * alive + from];
      if (before === -Infinity) continue;
      const left = joint.places[round * his.size + from];
      for (let step = his.firstMove[left]; step < his.firstMove[left + 1]; step++) {
        if (his.destination[step] !== place || meets(move, step)) continue;
        const sum = before + joint.stakes[stakeOf(joint, move, step)];
        if (sum <= most) continue;
        most = sum;
        taken = step;
      }
    }
    rooms[round] = graph.nodes[state];
    steps[round] = taken;
  }
}

/** The move that an arc of a state makes. */
function moveOf(graph: Graph, state: i32, arc: i32): i32 {
  return hers.firstMove[graph.nodes[state]] + arc - graph.firstArc[state];
}

/** The state that an arc of a round leaves. */
function tailOf(joint: Joint, arc: i32, round: i32): i32 {
  const graph = joint.graph;
  let low = joint.layers[round];
  for (let high = joint.layers[round + 1]; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (graph.firstArc[middle] <= arc) low = middle;
    else high = middle;
  }
  return low;
}
