// The defender covers a set of targets in one move. Solvers see her choices as a tree of information sets,
// and this file translates between a pure strategy in that tree and the set that it covers.
import type { Infoset, Plan } from "@atsg/core/solver";

/** The name of the defender's first information set. */
const FIRST = "guards";

/** One way to present the sets of targets as the defender's pure strategies. Sets are in ascending order. */
export interface GuardMoves {
  readonly root: Infoset;
  setOf(plan: Plan): readonly number[];
  planOf(set: readonly number[]): Plan;
  covers(plan: Plan, target: number): boolean;
  /** Whether an action puts a guard on a target. */
  places(infoset: Infoset, action: number, target: number): boolean;
  /** The share of an information set's actions that put a guard on a target. */
  share(infoset: Infoset, target: number): number;
}

/** How many ways there are to choose some of `count` things. Large results are approximate. */
export function countSets(count: number, size: number): number {
  let sets = 1;
  for (let taken = 0; taken < Math.min(size, count - size); taken++)
    sets = (sets * (count - taken)) / (taken + 1);
  return sets;
}

/** Each set is one action, such as "Gate 1 + Gate 4". These are the rows of the game's matrix, so they must be few. */
export function wholeSets(names: readonly string[], guards: number): GuardMoves {
  const sets: number[][] = [];
  for (let set: number[] | undefined = [...Array(guards).keys()]; set; set = nextSet(set, names.length))
    sets.push(set);
  const indices = new Map(sets.map((set, index) => [set.join(), index]));
  // Quotes keep "a + b" with "c" apart from "a" with "b + c".
  const labels = names.map((name) => (/[+"]/.test(name) ? JSON.stringify(name) : name));
  const actions = sets.map((set) => set.map((target) => labels[target]).join(" + ") || "none");
  return {
    root: { name: FIRST, actions, after: () => [] },
    setOf: ([action]) => sets[action],
    planOf: (set) => [indices.get(set.join()) as number],
    covers: ([action], target) => sets[action].includes(target),
    places: (_, action, target) => sets[action].includes(target),
    share: () => guards / names.length,
  };
}

/** The set that follows in dictionary order. */
function nextSet(set: readonly number[], count: number): number[] | undefined {
  const raised = set.findLastIndex((target, place) => target < count - set.length + place);
  return raised < 0
    ? undefined
    : set.map((target, place) => (place < raised ? target : set[raised] + 1 + place - raised));
}

/** The guards are placed one by one, each on a target that is still free. No list of sets is ever made. */
export function oneByOne(names: readonly string[], guards: number): GuardMoves {
  return {
    root: new Placement(names, guards, []),
    setOf: (plan) =>
      plan.reduce<number[]>((taken, action) => withTarget(taken, freeTarget(taken, action)), []),
    planOf: (set) => set.map((target, place) => target - place),
    covers(plan, target) {
      let placeAmongFree = target;
      for (const action of plan) {
        if (action === placeAmongFree) return true;
        if (action < placeAmongFree) placeAmongFree--;
      }
      return false;
    },
    places: (infoset, action, target) => freeTarget((infoset as Placement).taken, action) === target,
    share: (infoset, target) => {
      const { taken } = infoset as Placement;
      return taken.includes(target) ? 0 : 1 / (names.length - taken.length);
    },
  };
}

/** Where to put the next guard. Its name lists the targets chosen so far, counted from 1: "guards 4 17". */
export class Placement implements Infoset {
  private knownActions?: readonly string[];

  constructor(
    private readonly names: readonly string[],
    private readonly guards: number,
    /** The targets that have a guard, in ascending order. */
    readonly taken: readonly number[],
    readonly name = FIRST,
  ) {}

  get actions(): readonly string[] {
    if (!this.knownActions) {
      const free = [...this.names];
      for (const target of this.taken.toReversed()) free.splice(target, 1);
      this.knownActions = free;
    }
    return this.knownActions;
  }

  after(action: number): readonly Placement[] {
    const { names, guards, taken } = this;
    if (taken.length + 1 === guards) return [];
    const target = freeTarget(taken, action);
    return [new Placement(names, guards, withTarget(taken, target), `${this.name} ${target + 1}`)];
  }
}

/** The target that has the given place among those not taken. `taken` is in ascending order. */
export function freeTarget(taken: readonly number[], place: number): number {
  return taken.reduce((target, other) => (other <= target ? target + 1 : target), place);
}

/** A set in ascending order, with one more target. */
function withTarget(taken: readonly number[], target: number): number[] {
  return taken.toSpliced(taken.findLastIndex((other) => other < target) + 1, 0, target);
}

export const ascending = (one: number, other: number): number => one - other;
