// What a guard's new route must do so that the night still keeps every duty, whatever else he does.
import type { Random } from "@atsg/core";
import type { Rounds, ShiftCheck } from "@atsg/core/shift";
import type { Graph } from "../graph.js";
import type { TaskFields } from "../kernel-bindings.js";
import { moveIn, restIn } from "./roster.js";

/** A round that he must end at a spot. `round` is when he does so on his present route. */
export interface Task extends TaskFields {
  readonly round: number;
}

/** The part of a night that is rerouted. */
export interface Stretch {
  readonly night: Int32Array;
  readonly guard: number;
  readonly rounds: Rounds;
}

/** His tasks in the order in which he does them now. A check may move by at most `leeway` rounds. */
export function tasksOf(
  graph: Graph,
  stretch: Stretch,
  checks: readonly ShiftCheck[],
  leeway: number,
  random: Random,
): Task[] {
  const { night, guard, rounds } = stretch;
  const last = rounds[1];
  // Unless the shift ends here and he may end it anywhere, he must be where the rest of his route begins.
  const isTied = last < graph.rounds || graph.tables.guards[guard].end !== undefined;
  const free: Rounds = [rounds[0], isTied ? last - 1 : last];
  const tasks = [
    ...breakTasks(graph, stretch, free),
    ...checks.flatMap((check) => checkTasks(graph, stretch, check, leeway, random)),
  ]
    .filter(({ round }) => round <= free[1])
    .map((task) => ({
      ...task,
      earliest: Math.max(task.earliest, free[0]),
      latest: Math.min(task.latest, free[1]),
    }))
    .sort((one, other) => one.round - other.round);
  return isTied ? [...tasks, fixedTask(graph, night[guard * graph.rounds + last - 1], last)] : tasks;
}

function fixedTask(graph: Graph, step: number, round: number): Task {
  const spot = graph.guard.to[moveIn(step)];
  return { round, spot, earliest: round, latest: round, rest: restIn(step), follows: false };
}

/** A break that lies wholly in the free rounds may move within its hours. Any other stays. */
function breakTasks(graph: Graph, { night, guard, rounds }: Stretch, free: Rounds): Task[] {
  const steps = night.subarray(guard * graph.rounds, (guard + 1) * graph.rounds);
  const tasks: Task[] = [];
  for (let round = rounds[0]; round <= rounds[1]; round++) {
    const rest = restIn(steps[round - 1]);
    if (rest === 0) continue;
    const { takes, between } = graph.tables.guards[guard].breaks[rest - 1];
    const first = steps.findIndex((step) => restIn(step) === rest) + 1;
    const task = fixedTask(graph, steps[round - 1], round);
    const done = round - first;
    const [earliest, latest] = [between[0] + done, between[1] - (takes - 1 - done)];
    const isFree = first >= free[0] && first + takes - 1 <= free[1];
    tasks.push(isFree ? { ...task, earliest, latest, follows: done > 0 } : task);
  }
  return tasks;
}

/** Those of his visits that the check cannot do without, each with the rounds to which it may move. */
function checkTasks(
  graph: Graph,
  stretch: Stretch,
  check: ShiftCheck,
  leeway: number,
  random: Random,
): Task[] {
  const visits = visitsOf(graph, stretch, check.room);
  const kept = [visits[0]];
  for (let index = 1; index < visits.length; index++) {
    const isNeeded = (): boolean => visits[index + 1].round - kept[kept.length - 1].round > check.every;
    if (!visits[index].isHis || isNeeded()) kept.push(visits[index]);
  }
  // A gap may grow to `every`. If the visits at both its ends can move, they share that.
  const gaps = kept.slice(1).map((next, index) => {
    const spare = check.every - (next.round - kept[index].round);
    const forFirst = !kept[index].isHis ? 0 : next.isHis ? Math.round(spare * random()) : spare;
    return { forFirst: Math.min(forFirst, leeway), forNext: Math.min(spare - forFirst, leeway) };
  });
  return kept.flatMap(({ round, isHis }, index) => {
    if (!isHis) return [];
    const [earliest, latest] = [round - gaps[index].forFirst, round + gaps[index - 1].forNext];
    return [{ round, spot: check.room, earliest, latest, rest: 0, follows: false }];
  });
}

/** The rounds in which a room is checked, between two that stand for the ends of the shift. */
function visitsOf(
  graph: Graph,
  { night, guard, rounds }: Stretch,
  room: number,
): { round: number; isHis: boolean }[] {
  const visits = [{ round: 0, isHis: false }];
  for (let round = 1; round <= graph.rounds; round++) {
    let [byHim, byOthers] = [false, false];
    for (let other = 0; other < graph.guards; other++) {
      const step = night[other * graph.rounds + round - 1];
      if (restIn(step) > 0 || graph.guard.to[step] !== room) continue;
      if (other === guard && round >= rounds[0] && round <= rounds[1]) byHim = true;
      else byOthers = true;
    }
    if (byHim || byOthers) visits.push({ round, isHis: !byOthers });
  }
  return [...visits, { round: graph.rounds + 1, isHis: false }];
}
