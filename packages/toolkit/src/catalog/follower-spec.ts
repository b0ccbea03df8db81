// A follower as it is typed: a model, and perhaps its parameters, as in "prospect:gamma=0.7,lambda=2".
import { InputError } from "@atsg/core";
import {
  type Alpha,
  type Attacker,
  attackerOf,
  formatAlpha,
  parseAlpha,
  type Slack,
} from "../guarantee/attacker.js";
import { builtIn, type Catalog, modelNamed, withDefaults } from "./catalog.js";
import type { FollowerSettings } from "./followers.js";

/** What `--follower` says. */
export interface FollowerSpec {
  /** The name of a model, or the file that holds one. */
  readonly name: string;
  readonly alpha?: Alpha;
  readonly lambda?: number;
  readonly parameters?: FollowerSettings["parameters"];
}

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
    if (values.has(plain(key))) throw new InputError(`${key} is given twice.`);
    values.set(plain(key), value);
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

/** A key, whatever its letter case and hyphens. */
const plain = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

/**
 * The settings for a typed follower, with every parameter of his model filled in. `flags` are `--alpha`, `--lambda`
 * and `--slack`. Throws an `InputError` if the model has no such parameter, or if the two disagree.
 */
export function attackerFor(
  spec: FollowerSpec,
  flags: { readonly alpha?: Alpha; readonly lambda?: number; readonly slack?: Slack } = {},
  catalog: Catalog = builtIn,
): Attacker {
  for (const key of ["alpha", "lambda"] as const) {
    const [own, flag] = [spec[key], flags[key]].map((value) => value !== undefined && formatAlpha(value));
    if (own && flag && own !== flag)
      throw new InputError(`--follower has ${key}=${own}, but --${key} is ${flag}; give only one of them`);
  }
  const { name } = spec;
  const { defaults } = modelNamed(name, catalog);
  const given = Object.entries(spec.parameters ?? {}).map(
    ([key, value]) =>
      [Object.keys(defaults ?? {}).find((own) => plain(own) === plain(key)) ?? key, value] as const,
  );
  const { follower, slack } = attackerOf(name, spec.alpha ?? flags.alpha ?? 0, flags.slack);
  const lambda = spec.lambda ?? flags.lambda;
  const own = {
    ...(lambda !== undefined && { lambda }),
    ...(given.length > 0 && { parameters: Object.fromEntries(given) }),
  };
  return { follower: withDefaults({ ...follower, ...own }, catalog), slack };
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
