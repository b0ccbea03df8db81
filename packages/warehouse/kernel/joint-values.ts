// One round of `JointValues`. Her states before it are numbered from `first` up to `end`. He may be in `alive` places before
// it and in `width` after it, which are the first of the `entered` places.
import { Doubles, Ints, larger } from "./arrays";
import { graph, joint, walk } from "./tables";

/** Stands for the room that a swap leads him to, where swaps catch nobody. */
export const NO_ROOM = -2;

/**
 * Writes a round's `values`, given the `later` ones. She is maximised over first, for each place that he may enter; then he
 * is. The other arrays are room to work in: `best` for a number by place, and `lanes` for four.
 */
export function jointLayer(
  round: i32,
  first: i32,
  end: i32,
  alive: i32,
  entered: i32,
  width: i32,
  values: Doubles,
  later: Doubles,
  roomOf: Ints,
  best: Doubles,
  lanes: Ints,
): void {
  const before = changetype<Ints>(joint.places.address(round * joint.size));
  const places = changetype<Ints>(before.address(joint.size));
  const indexOf = changetype<Ints>(joint.indexOf.address(round * joint.size));
  const firstStep = joint.firstStep;
  const destination = joint.destination;
  // For each two places, as wide as two doubles: their rooms, and then whether the game can go on in them.
  for (let index = 0; index <= entered; index++) {
    const at = 4 * (index & ~1) + 2 * (index & 1);
    lanes[at] = lanes[at + 1] = roomOf[places[index]];
    lanes[at + 4] = lanes[at + 5] = index < width ? -1 : 0;
  }
  // A step that the region does not allow has the index -1.
  const byIndex = changetype<Doubles>(best.address(2));
  byIndex[-1] = -Infinity;

  for (let state = first, out = 0; state < end; state++) {
    for (let index = 0; index < entered; index += 2)
      v128.store(byIndex.address(index), f64x2.splat(-Infinity));
    const here = graph.nodes[state];
    for (
      let arc = graph.firstArc[state], move = walk.firstMove[here];
      arc < graph.firstArc[state + 1];
      arc++, move++
    ) {
      const stakes = changetype<Doubles>(joint.stakes.address(joint.rowOf[move]));
      const ahead = changetype<Doubles>(later.address((graph.head[arc] - end) * width));
      const alone = f64x2.splat(graph.value[graph.head[arc]]);
      const gain = f64x2.splat(graph.gain[arc]);
      const there = i32x4.splat(walk.destination[move]);
      for (let index = 0; index < entered; index += 2) {
        const stake = f64x2.replace_lane(f64x2.splat(stakes[places[index]]), 1, stakes[places[index + 1]]);
        const goesOn = v128.andnot(lanes.four(4 * index + 4), i32x4.eq(lanes.four(4 * index), there));
        const total = f64x2.add(f64x2.add(gain, stake), v128.bitselect(ahead.two(index), alone, goesOn));
        v128.store(byIndex.address(index), f64x2.pmax(byIndex.two(index), total));
      }
    }
    const swapRoom = joint.swaps ? here : NO_ROOM;
    for (let from = 0; from < alive; from++) {
      let most = f64x2.splat(-Infinity);
      for (let step = firstStep[before[from]], last = firstStep[before[from] + 1]; step < last; step++) {
        const index = indexOf[destination[step]];
        if (joint.roomEntered[step] !== swapRoom || index < 0)
          most = f64x2.pmax(most, v128.load64_splat(byIndex.address(index)));
        else most = f64x2.pmax(most, f64x2.splat(bestAgainstSwap(state, step, index, end, width, later)));
      }
      values[out++] = f64x2.extract_lane(most, 0);
    }
  }
}

/** The most that she collects from a state on, against a step into the room that she leaves. */
function bestAgainstSwap(state: i32, step: i32, index: i32, end: i32, width: i32, later: Doubles): f64 {
  let most = -Infinity;
  for (
    let arc = graph.firstArc[state], move = walk.firstMove[graph.nodes[state]];
    arc < graph.firstArc[state + 1];
    arc++, move++
  ) {
    const there = walk.destination[move];
    const goesOn = index < width && there !== joint.roomEntered[step] && there !== joint.roomLeft[step];
    const ahead = goesOn ? later[(graph.head[arc] - end) * width + index] : graph.value[graph.head[arc]];
    most = larger(most, graph.gain[arc] + joint.stakes[joint.rowOf[move] + joint.swapStake[step]] + ahead);
  }
  return most;
}
