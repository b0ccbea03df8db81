import { alphaRange, type Follower, InputError, quantal } from "@atsg/core";
import type { GameKind } from "../kinds/kind.js";
import { type FollowerModel, followers, type FollowerSettings } from "./followers.js";
import { kinds } from "./kinds.js";
import { type Method, methods } from "./methods.js";

/** The kinds of game, the methods and the follower models that the toolkit may use. */
export interface Catalog {
  readonly kinds: readonly GameKind[];
  readonly methods: Readonly<Record<string, Method>>;
  readonly followers: Readonly<Record<string, FollowerModel>>;
}

/** All that comes with ATSG. To add your own, make a copy: `{ ...builtIn, kinds: [mine, ...builtIn.kinds] }`. */
export const builtIn: Catalog = { kinds, methods, followers };

/** The method of this name. Throws an `InputError` that lists the others if there is none. */
export function methodNamed(name: string, { methods }: Catalog = builtIn): Method {
  if (Object.hasOwn(methods, name)) return methods[name];
  throw new InputError(`there is no method "${name}"; the methods are ${Object.keys(methods).join(", ")}`);
}

/** The follower model of this name. Throws an `InputError` that lists the others if there is none. */
export function modelNamed(name: string, { followers }: Catalog = builtIn): FollowerModel {
  if (Object.hasOwn(followers, name)) return followers[name];
  throw new InputError(`there is no follower "${name}"; the models are ${Object.keys(followers).join(", ")}`);
}

/** The follower that the settings describe. */
export function followerOf(
  { name, alpha, alphaRange: range, lambda, parameters }: FollowerSettings,
  catalog: Catalog = builtIn,
): Follower {
  const model = modelNamed(name, catalog);
  const { defaults } = model;
  const stray = Object.keys(parameters ?? {}).find((key) => !Object.hasOwn(defaults ?? {}, key));
  if (stray !== undefined) {
    const keys = [...Object.keys(defaults ?? {}), "alpha", "lambda"];
    throw new InputError(`the follower "${name}" has no parameter "${stray}"; it has ${keys.join(", ")}`);
  }
  const at = (each: number): Follower => {
    const follower = defaults ? model(each, { ...defaults, ...parameters }) : model(each);
    return lambda === undefined ? follower : quantal(lambda, follower);
  };
  return range ? alphaRange(range[0], range[1], at) : at(alpha);
}

/** The same settings with the model's defaults written out, so that they say all that a solution assumes. */
export function withDefaults(follower: FollowerSettings, catalog: Catalog = builtIn): FollowerSettings {
  const { defaults } = modelNamed(follower.name, catalog);
  const lambda = followerOf({ ...follower, alphaRange: undefined }, catalog).quantal?.lambda;
  return {
    ...follower,
    ...(lambda !== undefined && { lambda }),
    ...(defaults && { parameters: { ...defaults, ...follower.parameters } }),
  };
}

/** Whether a follower values targets in his own way, or errs at random. Neither fits a guarantee, or most methods. */
export function choosesOtherwise(follower: FollowerSettings, catalog: Catalog = builtIn): boolean {
  const { appeal, quantal } = followerOf({ ...follower, alphaRange: undefined }, catalog);
  return appeal !== undefined || quantal !== undefined;
}
