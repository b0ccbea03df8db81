import { InputError } from "@atsg/core";
import { builtIn, type Catalog, followerOf, methodNamed } from "../catalog/catalog.js";
import type { Tuning } from "../catalog/methods.js";
import { asksForGuarantee } from "../guarantee/attacker.js";
import type { SolveSettings } from "./settings.js";

const FLAGS: Record<keyof Tuning, string> = {
  preset: "--preset",
  backend: "--backend",
  gap: "--gap",
  parameters: "--set",
  restarts: "--restarts",
};

/** Refuses settings that the method does not take, and fills in its default preset. */
export function checkTuning(settings: SolveSettings, catalog: Catalog = builtIn): SolveSettings {
  const { method } = settings;
  const { accepts, presets } = methodNamed(method, catalog);
  const { methods } = catalog;
  for (const key of Object.keys(FLAGS) as (keyof Tuning)[]) {
    if (settings[key] === undefined || accepts.includes(key)) continue;
    const takers = Object.keys(methods).filter((name) => methods[name].accepts.includes(key));
    throw new InputError(
      `${FLAGS[key]} does not apply to ${method}; it is for --method ${takers.join(", ")}`,
    );
  }
  if (settings.preset !== undefined && !presets.includes(settings.preset)) {
    throw new InputError(
      `${method} has no preset "${settings.preset}"; its presets are ${presets.join(", ")}`,
    );
  }
  return { ...settings, preset: settings.preset ?? presets[0] };
}

/** Refuses a slack or a range of α where the method, or the follower's model, rules out maximising a guarantee. */
export function checkGuarantee(settings: SolveSettings, catalog: Catalog): void {
  if (!asksForGuarantee(settings)) return;
  const { method } = settings;
  const { methods } = catalog;
  const follower = followerOf(settings.follower, catalog);
  const instead = "To see what its plan guarantees, solve without them and give them to atsg evaluate";
  if (!methodNamed(method, catalog).guarantees) {
    const takers = Object.keys(methods).filter((name) => methods[name].guarantees);
    const implied =
      settings.slack === "100%" ? " A whole shift has --slack 100% unless you give one --alpha." : "";
    throw new InputError(
      `${method} cannot maximise a guarantee: --slack and a range of --alpha are for --method ${takers.join(", ")}.${implied} ${instead}`,
    );
  }
  if (method === "auto" && !follower.linear) {
    throw new InputError(
      `no method can maximise a guarantee against "${follower.name}", which is not a linear follower. ` +
        "Use --follower anchoring, or solve without --slack and give it to atsg evaluate",
    );
  }
}
