// A document's plans: the best so far for each version of its game and each attacker. Only the user removes one.
import { type Attacker, formatAlpha, type Problem, type SolutionRecord, valueOf } from "@atsg/toolkit";
import { describeFollower } from "@atsg/toolkit/wording";
import { computed, effect, untracked } from "@preact/signals";
import { haveSamePatrols, replaces } from "./better-plan.js";
import { settingsFor } from "./choices.js";
import { historyOf, keyIn, openId } from "./documents.js";
import { identity, lastOpened } from "./game.js";
import { canonical, identityOf } from "./identity.js";
import { UNCLAIMED_PLAN } from "./migration.js";
import { change, entriesIn, remove, save, storageFailed, valueAt } from "./storage.js";

/** A solution with the game that it solves. */
export interface Solved {
  readonly problem: Problem;
  readonly record: SolutionRecord;
}

export interface KeptPlan {
  /** When it was found, which tells it from any other. */
  readonly id: number;
  readonly identity: string;
  readonly record: SolutionRecord;
}

export const attackerIn = ({ follower, options }: SolutionRecord): Attacker => ({
  follower,
  slack: options.slack,
});

/** Whom a plan is for, in a few words. */
export function attackerLabel({ follower, slack }: Attacker): string {
  if (slack === "100%") return "Against the worst attacker";
  if (follower.name !== "anchoring" || follower.lambda !== undefined) return describeFollower(follower);
  const alpha = `α ${formatAlpha(follower.alphaRange ?? follower.alpha).replace("..", " to ")}`;
  if (slack !== undefined) return `Robust: ${alpha}, slack ${slack}`;
  return `${follower.alphaRange ? "Robust" : "Equilibrium"}: ${alpha}`;
}

/** Names a game and an attacker within a key. */
export const caseOf = (problem: Problem, { follower, slack }: Attacker): string =>
  canonical({ follower, slack }) + identityOf(problem);

/** The plan that a document keeps for this very game and attacker. */
export const planFor = (problem: Problem, attacker: Attacker, id = openId.value): KeptPlan | undefined =>
  valueAt(keyIn(id, `plan/${caseOf(problem, attacker)}`));

const all = computed(() => entriesIn<KeptPlan>(keyIn(openId.value, "plan/")));

/** Those of the game as it is now, the latest first. */
export const plans = computed(() =>
  all.value
    .filter(([, plan]) => plan.identity === identity.value)
    .map(([, plan]) => ({ ...plan, label: attackerLabel(attackerIn(plan.record)) }))
    .sort((one, other) => other.id - one.id),
);

/** The keys of the plans for earlier versions of the game, and for its what-ifs. */
export const otherPlans = computed(() =>
  all.value.filter(([, plan]) => plan.identity !== identity.value).map(([key]) => key),
);

/** Changes whenever any of the document's plans does. */
export const plansStamp = computed(() =>
  all.value.map(([, { id, record }]) => `${id} ${valueOf(record)}`).join(),
);

const forSettings = computed(() => {
  const { problem } = lastOpened.value;
  return problem && planFor(problem, settingsFor(problem));
});

/** The plan for the chosen attacker, or else the latest for any other. It changes only when another plan is shown. */
export const planId = computed(() => (forSettings.value ?? plans.value.at(0))?.id);

const shown = computed(() => (forSettings.value ?? plans.value.at(0))?.record);

/** It outlasts a change that leaves the game the same, such as moving a room, and comes back when any other is undone. */
export const solved = computed((): Solved | undefined => {
  const { problem } = lastOpened.value;
  return problem && shown.value && { problem, record: { ...shown.value, game: problem.record } };
});

export const isForOtherSettings = computed(() => shown.value !== undefined && !forSettings.value);

/** Keeps a plan in a document, unless that has a better one for the same game and attacker. It returns whether it did. */
export function keepSolution({ problem, record }: Solved, id = openId.value): boolean {
  if (!historyOf(id)) return false;
  const found = { id: Date.now(), identity: identityOf(problem), record };
  const key = keyIn(id, `plan/${caseOf(problem, attackerIn(record))}`);
  change<KeptPlan>(key, (kept) => {
    if (!kept) return found;
    if (!replaces(record, kept.record)) return kept;
    return haveSamePatrols(record, kept.record) ? { ...found, id: kept.id } : found;
  });
  return valueAt<KeptPlan>(key)?.record === record;
}

const unclaimed = computed(() => valueAt<Omit<KeptPlan, "id">>(UNCLAIMED_PLAN));

effect(() => {
  const [old, { problem }] = [unclaimed.value, lastOpened.value];
  if (!old || !problem || canonical(JSON.parse(old.identity)) !== identity.value) return;
  untracked(() => keepSolution({ problem, record: old.record }));
  void save().then(() => storageFailed.value || remove(UNCLAIMED_PLAN));
});
