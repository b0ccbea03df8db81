// What a fit shows and what it cannot, in sentences.
import { counted, listed } from "../wording/numbers.js";
import { INTERVAL_DROP } from "./estimates.js";
import { sharedNames } from "./plan-names.js";
import type { Fit } from "./record.js";
import { ENOUGH, WIDE } from "./support.js";
import { linesOf, type Trial } from "./trials.js";

/** A smaller α is shown as 0. An interval can end just above 0 only because replies tie there. */
const LEAST_ALPHA = 5e-4;

/** One λ suits several games only if the follower's payoff ranges are within about this factor of each other. */
const UNLIKE_SCALES = 10;

/** `scales` has the follower's payoff range in each game, and `repeats` counts the lines that were left out. */
export function notesOn(
  fit: Omit<Fit, "notes">,
  trials: readonly Trial[],
  scales: readonly number[],
  repeats: number,
): string[] {
  const doubt = doubtOnAlpha(fit);
  const notes = fit.enoughData ? [doubt ?? verdictOnAlpha(fit)] : [...(doubt ? [doubt] : []), tooFew(fit)];
  if (fit.lambdaUnbounded)
    notes.push(
      "Every attacker chose a best reply, so λ has no upper limit, and the interval for α is only a rough guide.",
    );
  if (fit.enoughData) notes.push(...verdictOnEq9(fit));
  if (Math.max(...scales) > UNLIKE_SCALES * Math.min(...scales))
    notes.push(
      "The games' payoffs differ widely in size, so one λ may not suit them all. Try fitting each game alone.",
    );
  const named = trials.flatMap(linesOf).filter(({ participant }) => participant !== undefined);
  if (fit.enoughData && fit.participants < named.length)
    notes.push(
      "Some participants played more than once. If people differ much, the intervals are too narrow.",
    );
  const ids = named.flatMap(({ participant, id, game }) =>
    id === undefined ? [] : JSON.stringify([participant, id, game]),
  );
  const clashes = ids.length - new Set(ids).size;
  if (clashes > 0)
    notes.push(
      `Counted, though in doubt: ${counted(clashes, "line")} with the participant and id of an earlier one, but other content.`,
    );
  const shared = sharedNames(trials).map((name) => JSON.stringify(name));
  if (shared.length > 0)
    notes.push(
      `Different plans of one game share a name, so their payoffs are pooled: ${listed(shared, "and")}.`,
    );
  if (fit.badLines.length > 0) notes.push(`Left out: ${counted(fit.badLines.length, "bad line")}.`);
  if (repeats > 0)
    notes.push(`Left out: ${counted(repeats, "line")} that repeated an earlier one, id and all.`);
  return notes;
}

function tooFew({ observations, participants }: Omit<Fit, "notes">): string {
  const by = participants === 0 ? "" : ` by ${participants === 1 ? "one person" : `${participants} people`}`;
  return (
    `${counted(observations, "attack")}${by} cannot show how attackers choose: that takes at least ` +
    `${ENOUGH.attacks} attacks, by ${ENOUGH.people} people. The figures describe only what was observed.`
  );
}

function doubtOnAlpha({
  alphaInterval: [low, high],
  logLikelihood,
  random,
}: Omit<Fit, "notes">): string | undefined {
  if (logLikelihood - random.logLikelihood < INTERVAL_DROP)
    return "The data cannot tell α: random choice (λ = 0) explains these replies about as well. More observations may help.";
  if (low === 0 && high === 1)
    return "The data cannot tell α: every α from 0 to 1 fits. Show more attackers a plan whose best reply changes with α.";
  if (high - low > WIDE)
    return "The data cannot tell α closely. Show more attackers a plan whose best reply changes with α.";
  return undefined;
}

function verdictOnAlpha({ alphaInterval: [low] }: Omit<Fit, "notes">): string {
  return low >= LEAST_ALPHA
    ? "These attackers anchor: α = 0 is outside the interval."
    : "These attackers may not anchor at all: α = 0 is inside the interval.";
}

function verdictOnEq9({ eq9, observations }: Omit<Fit, "notes">): string[] {
  if (!eq9)
    return [
      "Eq. 9 was not fitted: the attacker has too many replies for it, or the site has the rules of a shift.",
    ];
  const verdict =
    Math.abs(eq9.leadOverEq10) < INTERVAL_DROP
      ? "Eq. 9 and eq. 10 fit about equally well."
      : eq9.leadOverEq10 > 0
        ? "Eq. 9 fits better than eq. 10, so trust the α and the slack of eq. 10 less."
        : "Eq. 10 fits better than eq. 9.";
  if (eq9.observations === observations) return [verdict];
  const part = eq9.observations.toLocaleString("en");
  return [
    verdict,
    `Eq. 9 takes far more work, so it was fitted to ${part} of the observations, and compared on those. It is not ranked.`,
  ];
}
