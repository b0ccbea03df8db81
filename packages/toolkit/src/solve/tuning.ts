import { InputError } from "@atsg/core";
import { builtIn, type Catalog, methodNamed } from "../catalog/catalog.js";
import type { Tuning } from "../catalog/methods.js";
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
