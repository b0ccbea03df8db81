import type { JointSearches } from "./joint-searches.js";
import type { TeamBound } from "../../bounds/team-bound.js";
import type { Task } from "./team-task.js";

/** The states that a look keeps after each round: at least, and when no pair has been found. */
const WIDTH = { least: 256, stuck: 2048 };

/**
 * Narrow looks keep finding pairs of small gain, and keep missing the same far better ones. So once the gain is under
 * these shares of what a rival is worth, a *roomy* look takes their place, and then a *broad* one follows it.
 */
const GAINS = { roomy: 0.5, broad: 0.15 };

/** About the moves that those try. */
const WORK = { roomy: 900_000, broad: 3_400_000 };

/** The slack of a broad look, as a share of the mean gain on a rival. */
const BROAD_SLACK = 0.09;

/** Looks for pairs that score more than `aim`, and the less it finds, the wider. If it `mayBeBlind`, it need not follow the own attack. */
export function* lookEverWider(
  searches: JointSearches,
  task: Task,
  guide: TeamBound,
  aim: number,
  mayBeBlind: boolean,
): Generator<void, void> {
  const { meanGain, ignoresOwn } = task.scoring;
  const floor = Math.max(task.floor, aim);
  const widthOf = (kind: keyof typeof WORK): number =>
    mayBeBlind && task.best - aim < GAINS[kind] * meanGain
      ? Math.floor(WORK[kind] / searches.workOfAState)
      : 0;

  const width = Math.max(WIDTH.least, Math.min(WIDTH.stuck, widthOf("roomy")));
  if (task.isOpen) yield* searches.lookRoughly(task, guide, { width, floor, heedsOwn: !mayBeBlind });
  const broad = searches.needsOutlooks ? widthOf("broad") : 0;
  if (task.isOpen && broad > width)
    yield* searches.lookRoughly(task, guide, { width: broad, floor, heedsOwn: false }, BROAD_SLACK);
  if (task.isOpen && task.best <= aim)
    yield* searches.lookRoughly(task, guide, { width: WIDTH.stuck, floor, heedsOwn: !ignoresOwn });
}
