// A follower as it is typed: a model, and perhaps its parameters, as in "prospect:gamma=0.7,lambda=2".
import { InputError } from "@atsg/core";
import { type FollowerSpec, formatAlpha, parseAlpha, plainKey } from "../guarantee/attacker.js";
import { builtIn, type Catalog, withDefaults } from "./catalog.js";
import type { FollowerSettings } from "./followers.js";

/** Reads "suqr" or "prospect:gamma=0.7,lambda=2". Whether the model has such parameters is checked by `attackerFor`. */
export function parseFollower(text: string): FollowerSpec {
  // A file's name may have a colon too, so only one that is followed by a key and its value counts.
  const [, name, list] = /^(.+?)\s*:\s*([\w-]+\s*=[^/\\]*)$/.exec(text.trim()) ?? [];
  if (name === undefined) return { name: text.trim() };
  const values = new Map<string, string>();
  for (const item of list.split(",")) {
    const [, key, value] = /^\s*([\w-]+)\s*=\s*(\S+)\s*$/.exec(item) ?? [];
    if (key === undefined)
      throw new InputError(
        `Expected KEY=VALUE, such as lambda=0.5, and not "${item.trim()}". Decimals take a point.`,
      );
    if (values.has(plainKey(key))) throw new InputError(`${key} is given twice.`);
    values.set(plainKey(key), value);
  }
  const numbers = [...values]
    .filter(([key]) => key !== "alpha")
    .map(([key, value]) => {
      if (!Number.isFinite(Number(value)))
        throw new InputError(`${key} is "${value}", but must be a number.`);
      return [key, Number(value)] as const;
    });
  const { lambda, ...parameters } = Object.fromEntries(numbers);
  return {
    name,
    alpha: values.has("alpha") ? parseAlpha(values.get("alpha")!) : undefined,
    lambda,
    parameters,
  };
}

/** A follower as `--follower` takes him. It leaves out the parameters that have their default values. */
export function formatFollower(follower: FollowerSettings, catalog: Catalog = builtIn): string {
  const { name, alpha, alphaRange, lambda, parameters } = follower;
  const usual = withDefaults({ name, alpha: 0 }, catalog);
  const changed = Object.entries(parameters ?? {}).filter(
    ([key, value]) => value !== usual.parameters?.[key],
  );
  const keys = [
    ...changed.map(([key, value]) => `${key}=${value}`),
    ...(alphaRange || alpha !== 0 ? [`alpha=${formatAlpha(alphaRange ?? alpha)}`] : []),
    ...(lambda === undefined || lambda === usual.lambda ? [] : [`lambda=${lambda}`]),
  ];
  return keys.length > 0 ? `${name}:${keys.join(",")}` : name;
}
