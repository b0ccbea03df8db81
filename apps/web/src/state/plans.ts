// The best plan so far for each game and attacker. They survive a reload.
import { type Attacker, type Problem, type SolutionRecord, valueOf } from "@atsg/toolkit";
import { computed } from "@preact/signals";
import { settingsFor } from "./choices.js";
import { identity, lastOpened } from "./game.js";
import { canonical, identityOf } from "./identity.js";
import { storedSignal, storedValue } from "./storage.js";

/** A solution with the game that it solves. */
export interface Solved {
  readonly problem: Problem;
  readonly record: SolutionRecord;
}

interface KeptPlan {
  /** When it was found, which tells it from any other. */
  readonly id: number;
  readonly identity: string;
  readonly record: SolutionRecord;
}

/** A whole shift's plan has megabytes, and all are stored together. Those that were solved longest ago go first. */
const MOST_PLANS = 12;

/** The first release kept one plan, and the order of the keys in its identity mattered. */
async function firstPlans(): Promise<KeptPlan[]> {
  const old = await storedValue<Omit<KeptPlan, "id"> | null>("solution");
  return old ? [{ id: 0, identity: canonical(JSON.parse(old.identity)), record: old.record }] : [];
}

/** The one that was last solved comes first. */
const plans = await storedSignal<readonly KeptPlan[]>("plans", await firstPlans());

const attackerKey = ({ follower, slack }: Attacker): string => canonical({ follower, slack });

const isFor = ({ record: { follower, options } }: KeptPlan, attacker: Attacker): boolean =>
  attackerKey({ follower, slack: options.slack }) === attackerKey(attacker);

/** The plan that is kept for this very game and attacker. */
export function planFor(problem: Problem, attacker: Attacker): KeptPlan | undefined {
  const wanted = identityOf(problem);
  return plans.value.find((plan) => plan.identity === wanted && isFor(plan, attacker));
}

const forSettings = computed(() => {
  const { problem } = lastOpened.value;
  return problem && planFor(problem, settingsFor(problem));
});

/**
 * The current game's plan for the chosen attacker, or else its latest for any other. It outlasts a change that leaves
 * the game the same, such as moving a room, and comes back when any other change is undone.
 */
const shown = computed(
  () => forSettings.value ?? plans.value.find((plan) => plan.identity === identity.value),
);

export const solved = computed((): Solved | undefined => {
  const { problem } = lastOpened.value;
  return problem && shown.value && { problem, record: { ...shown.value.record, game: problem.record } };
});

/** Changes only when another plan is shown. */
export const planId = computed(() => shown.value?.id);

export const isForOtherSettings = computed(() => shown.value !== forSettings.value);

/** Keeps a plan, unless a better one is kept for the same game and attacker. It returns whether it did. */
export function keepSolution({ problem, record }: Solved): boolean {
  const rival = planFor(problem, { follower: record.follower, slack: record.options.slack });
  const isKept = !rival || replaces(record, rival.record);
  const winner = isKept ? { id: Date.now(), identity: identityOf(problem), record } : rival;
  plans.value = [winner, ...plans.value.filter((plan) => plan !== rival)].slice(0, MOST_PLANS);
  return isKept;
}

function replaces(found: SolutionRecord, kept: SolutionRecord): boolean {
  if (kept.status === "optimal") return false;
  if (found.status === "optimal" || valueOf(found) > valueOf(kept)) return true;
  // A wider search of attacks has found the same plan worse, and its figure is nearer the truth.
  const patrolsOf = (record: object): string => canonical((record as { patrols?: unknown }).patrols);
  return (
    found.worstFound !== undefined && valueOf(found) < valueOf(kept) && patrolsOf(found) === patrolsOf(kept)
  );
}
