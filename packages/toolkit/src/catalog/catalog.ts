import { alphaRange, type Follower, InputError } from "@atsg/core";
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

/** The follower that the settings describe. */
export function followerOf(
  { name, alpha, alphaRange: range }: FollowerSettings,
  { followers }: Catalog = builtIn,
): Follower {
  if (Object.hasOwn(followers, name))
    return range ? alphaRange(range[0], range[1], followers[name]) : followers[name](alpha);
  throw new InputError(`there is no follower "${name}"; the models are ${Object.keys(followers).join(", ")}`);
}
