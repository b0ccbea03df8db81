// Whom to plan for, and for how long. Each document has its own settings.
import {
  type Attacker,
  attackerFor,
  formatAlpha,
  parseAlpha,
  parseSlack,
  type Problem,
  type SolveSettings,
} from "@atsg/toolkit";
import { usesShiftRules } from "@atsg/toolkit/site-file";
import { computed } from "@preact/signals";
import { MODELS, modelsFor, type Typed, typedAttacker } from "./attacker-models.js";
import { keyIn, openId } from "./documents.js";
import { gameOptions } from "./game.js";
import { siteOf } from "./identity.js";
import { type Stored, storedAt } from "./storage.js";

/** The settings as they are typed, which is as the command's flags take them. An empty one is a flag that is left out. */
export interface Choices {
  readonly alpha: string;
  readonly slack: string;
  readonly timeLimit: number;
  /** A key of `MODELS`, if the attacker is not one who simply anchors, and what was typed for each of them. */
  readonly model?: string;
  readonly models?: Readonly<Record<string, Typed>>;
}

const inDocument = (part: string, initial: Choices): { readonly value: Stored<Choices> } =>
  computed(() => storedAt(keyIn(openId.value, part), initial));

/** By default the plan is a robust one. */
const usual = inDocument("choices", { alpha: "0.05..0.2", slack: "1%", timeLimit: 30 });

/** A site with the rules of a shift names its own thief, or assumes the worst, and the usual choices must not overrule it. */
const forShifts = inDocument("shift choices", { alpha: "", slack: "", timeLimit: 60 });

/** The seed that the command uses unless it is given another. */
const SEED = 1;

export function hasShiftRules(problem: Problem): boolean {
  const site = siteOf(problem);
  return site !== undefined && usesShiftRules(site);
}

export const choicesFor = (problem: Problem): Stored<Choices> =>
  (hasShiftRules(problem) ? forShifts : usual).value;

/** The model that is chosen, unless it is anchoring or has no meaning in this game. */
export const chosenModel = (problem: Problem): string | undefined =>
  modelsFor(problem).find((model) => model === choicesFor(problem).value.model);

export function settingsFor(problem: Problem): SolveSettings {
  const { alpha, slack, timeLimit, models } = choicesFor(problem).value;
  const model = chosenModel(problem);
  const attacker = model
    ? typedAttacker(problem, MODELS[model], models?.[model])
    : attackerFor(problem, {
        alpha: alpha === "" ? undefined : parseAlpha(alpha),
        slack: slack === "" ? undefined : parseSlack(slack),
      });
  return { ...gameOptions.value, ...attacker, method: "auto", seed: SEED, timeLimit };
}

/** Sets the choices to those that stand for an attacker. */
export function chooseAttacker(problem: Problem, { follower, slack }: Attacker): void {
  const { name, alpha, alphaRange, lambda, parameters } = follower;
  const model = modelsFor(problem).find(
    (each) => MODELS[each].follower === name && (lambda !== undefined || MODELS[each].lambda === undefined),
  );
  const typed = Object.fromEntries(
    Object.entries({ alpha, lambda, ...parameters }).map(([key, value]) => [key, String(value ?? "")]),
  );
  choicesFor(problem).change((old) =>
    model
      ? { ...old, model, models: { ...old.models, [model]: typed } }
      : { ...old, model, alpha: formatAlpha(alphaRange ?? alpha), slack: String(slack ?? "") },
  );
}
