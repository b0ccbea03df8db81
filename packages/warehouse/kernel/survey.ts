// One round of a `Survey`. The first arguments are those of `jointLayer`.
import { Doubles, Ints } from "./arrays";
import { NO_ROOM } from "./joint-values";
import { graph, joint, walk } from "./tables";

/** What is known of a place: that a play above the floor enters it, and that one is caught there. */
const USED = 1;
const CAUGHT = 2;

/**
 * Follows the plays that collect more than `floor` through a round, from what they have collected `sofar` to what they
 * have `next`, after her `arrivals`. It writes the `marks` of his places, and for each room that she enters the highest of the `totals`, with the
 * state, arc and step of its `turns`. The last four arrays are room to work in: two by step, and two by place.
 */
export function surveyRound(
  round: i32,
  first: i32,
  end: i32,
  alive: i32,
  width: i32,
  floor: f64,
  values: Doubles,
  later: Doubles,
  sofar: Doubles,
  next: Doubles,
  arrivals: Ints,
  marks: Ints,
  totals: Doubles,
  turns: Ints,
  steps: Ints,
  sums: Doubles,
  listedFor: Ints,
  listedAt: Ints,
): void {
  const before = changetype<Ints>(joint.places.address(round * joint.size));
  const indexOf = changetype<Ints>(joint.indexOf.address(round * joint.size));
  for (let room = 0; room < walk.size; room++) totals[room] = floor;
  for (let place = 0; place < joint.size; place++) {
    marks[place] = 0;
    listedFor[place] = -1;
  }

  for (let state = first, at = 0; state < end; state++) {
    const here = graph.nodes[state];
    const swapRoom = joint.swaps ? here : NO_ROOM;
    // The steps worth trying from this state, each with the most that is collected before it. Of the steps into
    // one place only the best counts, unless a swap could catch him on it.
    let count = 0;
    for (let from = 0; from < alive; from++, at++) {
      if (!(sofar[at] + values[at] > floor)) continue;
      for (
        let step = joint.firstStep[before[from]], last = joint.firstStep[before[from] + 1];
        step < last;
        step++
      ) {
        const place = joint.destination[step];
        if (indexOf[place] < 0) continue;
        if (listedFor[place] !== state || joint.roomEntered[step] === swapRoom) {
          listedFor[place] = state;
          listedAt[place] = count++;
        } else if (sofar[at] <= sums[listedAt[place]]) continue;
        steps[listedAt[place]] = step;
        sums[listedAt[place]] = sofar[at];
      }
    }
    if (count === 0) continue;
    for (
      let arc = graph.firstArc[state], move = walk.firstMove[here];
      arc < graph.firstArc[state + 1];
      arc++, move++
    ) {
      const there = walk.destination[move];
      const base = (graph.head[arc] - end) * width;
      for (let listed = 0; listed < count; listed++) {
        const step = steps[listed];
        const place = joint.destination[step];
        const index = indexOf[place];
        const maySwap = joint.roomEntered[step] === swapRoom;
        const met = joint.roomEntered[step] === there || (maySwap && joint.roomLeft[step] === there);
        const stake = joint.stakes[joint.rowOf[move] + (maySwap ? joint.swapStake[step] : place)];
        const sum = sums[listed] + graph.gain[arc] + stake;
        const goesOn = index < width && !met;
        const total = sum + (goesOn ? later[base + index] : graph.value[graph.head[arc]]);
        if (!(total > floor)) continue;
        marks[place] |= met ? USED | CAUGHT : USED;
        if (goesOn && sum > next[base + index]) {
          next[base + index] = sum;
          arrivals[base + index] = arc;
        }
        if (total <= totals[there]) continue;
        totals[there] = total;
        turns[3 * there] = state;
        turns[3 * there + 1] = arc;
        turns[3 * there + 2] = step;
      }
    }
  }
}
