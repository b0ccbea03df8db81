// Copies a floor's rules into the kernel's memory.
import { type Ints, ListsRecord, type WalkFields } from "../../kernel-bindings.js";
import { NOTHING } from "../../floor/floor.js";
import { NONE } from "./captures.js";
import type { Rules } from "./rules.js";
import type { Walk } from "./walk.js";
import { Workspace } from "./workspace.js";

/** A workspace whose kernel knows these rules. */
export function workspaceFor(rules: Rules): Workspace {
  return new Workspace((workspace) => layRules(workspace, rules));
}

/** Fills the records of kernel/rules.ts. */
function layRules(workspace: Workspace, rules: Rules): void {
  const { floor, hers, his, alpha, seenMoves, theftSteps } = rules;
  const ints = (numbers: ArrayLike<number>): Ints => workspace.intsOf(numbers);
  const walk = ({ size, firstMove, origin, destination, earliest, deadline, ends }: Walk): WalkFields => ({
    size,
    moves: origin.length,
    firstMove: ints(firstMove),
    origin: ints(origin),
    destination: ints(destination),
    earliest: ints(earliest.map((first) => Math.min(first, floor.rounds))),
    deadline: ints(deadline),
    ends: ints(ends),
  });
  const lists = (all: readonly (readonly number[])[]): ListsRecord => {
    const first = [0];
    for (const { length } of all) first.push(first[first.length - 1] + length);
    return workspace.record(ListsRecord, { first: ints(first), items: ints(all.flat()) });
  };
  // The moves of rooms with equally many doors share their weights.
  const firstWeights = new Map<readonly number[], number>();
  let length = 0;
  for (const { weights } of seenMoves ?? [])
    if (!firstWeights.has(weights)) firstWeights.set(weights, (length += weights.length) - weights.length);
  const catchingCount = new Int32Array(hers.size);
  const catchingRank = rules.catchingFrom.map((room) => (room === NONE ? NONE : catchingCount[room]++));
  const most = Math.max(hers.origin.length, his.origin.length);
  const payoffs = floor.places.flatMap(({ capture, theft = NOTHING }) => [
    capture.leader,
    capture.follower,
    theft.leader,
    theft.follower,
  ]);
  workspace.hers.assign(walk(hers));
  workspace.his.assign(walk(his));
  workspace.rules.assign({
    rounds: floor.rounds,
    guards: floor.guards,
    start: floor.attackerStart,
    keepsMass: rules.keepsMass,
    anchors: alpha !== undefined,
    alpha: alpha ?? 0,
    firstWeight: ints(seenMoves?.map(({ weights }) => firstWeights.get(weights)!) ?? []),
    seenWeights: workspace.doublesOf([...firstWeights.keys()].flat()),
    masses: workspace.doublesOf(Array.from(hers.origin, (_, move) => rules.mass(move))),
    catchingRoomAt: ints(rules.catchingRoomAt),
    payoffs: workspace.doublesOf(payoffs),
    catchingRoom: ints(rules.catchingRoom),
    catchingMove: ints(rules.catchingMove),
    catchingFrom: ints(rules.catchingFrom),
    catchingRank: ints(catchingRank),
    catchingCount: ints(catchingCount),
    stepsInto: lists(rules.stepsInto),
    stepsTo: lists(rules.stepsTo),
    roomsBefore: lists(rules.roomsBefore),
    thefts: theftSteps.length,
    theftSteps: ints(theftSteps),
    contacts: workspace.ints(most),
    contactOf: workspace.ints(most).fill(0),
    met: workspace.ints(most),
    seen: workspace.doubles(most),
    headOf: workspace.ints(most).fill(0),
  });
}
