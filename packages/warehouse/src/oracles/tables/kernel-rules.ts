// Copies a floor's rules into the kernel's memory.
import { NOTHING } from "../../floor/floor.js";
import { NONE } from "./captures.js";
import type { Rules } from "./rules.js";
import type { Walk } from "./walk.js";
import { type Field, Workspace } from "./workspace.js";

/** The 4-byte words of the two `Walk`s and the `Rules` in kernel/rules.ts. */
const WORDS = 42;

/** A workspace whose kernel knows these rules. */
export function workspaceFor(rules: Rules): Workspace {
  return new Workspace((workspace) => layRules(workspace, rules));
}

/** Lays out the rules as the kernel expects them, at the start of a new memory. */
function layRules(workspace: Workspace, rules: Rules): void {
  const { floor, hers, his, alpha, seenMoves, theftSteps } = rules;
  const head = workspace.ints(WORDS);
  const ints = (numbers: ArrayLike<number>): Int32Array => workspace.intsOf(numbers);
  const walk = ({ size, firstMove, origin, destination, earliest, deadline, ends }: Walk): Field[] => [
    size,
    origin.length,
    ...[firstMove, origin, destination, earliest.map((first) => Math.min(first, floor.rounds))].map(ints),
    ...[deadline, ends].map(ints),
  ];
  const lists = (all: readonly (readonly number[])[]): Int32Array => {
    const first = [0];
    for (const { length } of all) first.push(first[first.length - 1] + length);
    return workspace.record([ints(first), ints(all.flat())]);
  };
  // The moves of rooms with equally many doors share their weights.
  const firstWeights = new Map<readonly number[], number>();
  let length = 0;
  for (const { weights } of seenMoves ?? [])
    if (!firstWeights.has(weights)) firstWeights.set(weights, (length += weights.length) - weights.length);
  const catchingCount = new Int32Array(hers.size);
  const catchingRank = rules.catchingFrom.map((room) => (room === NONE ? NONE : catchingCount[room]++));
  const most = Math.max(hers.origin.length, his.origin.length);
  const fields = [
    ...walk(hers),
    ...walk(his),
    ...[floor.rounds, floor.guards, floor.attackerStart],
    ...[rules.keepsMass, alpha !== undefined].map(Number),
    workspace.doublesOf([alpha ?? 0]),
    ints(seenMoves?.map(({ weights }) => firstWeights.get(weights)!) ?? []),
    workspace.doublesOf([...firstWeights.keys()].flat()),
    workspace.doublesOf(Array.from(hers.origin, (_, move) => rules.mass(move))),
    ints(rules.catchingRoomAt),
    workspace.doublesOf(
      floor.places.flatMap(({ capture, theft = NOTHING }) => [
        capture.leader,
        capture.follower,
        theft.leader,
        theft.follower,
      ]),
    ),
    ...[rules.catchingRoom, rules.catchingMove, rules.catchingFrom, catchingRank, catchingCount].map(ints),
    ...[rules.stepsInto, rules.stepsTo, rules.roomsBefore].map(lists),
    theftSteps.length,
    ints(theftSteps),
    ...[most, most, most].map((length) => workspace.ints(length)),
    workspace.doubles(most),
    workspace.ints(most),
  ];
  workspace.write(head, fields);
}
