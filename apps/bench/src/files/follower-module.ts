// Loads a user's own follower model. Only a flag or an experiment's settings can ask for that, never a solution file.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { anchoring, type Follower, InputError } from "@atsg/core";
import { builtIn, type Catalog, type FollowerModel, type FollowerSpec, parseFollower } from "@atsg/toolkit";

/** What `--follower` named. */
export interface LoadedFollower {
  /** The name that settings and solutions give it. */
  readonly name: string;
  /** A catalog that has it. */
  readonly catalog: Catalog;
  /** Only for a model of the user's own. */
  readonly module?: { readonly path: string; readonly sha256: string };
}

/** A catalog with a user's model remembers the model's file, so that another thread can load it too. */
type CatalogWithModule = Catalog & { readonly followerPath?: string };

/** The file of the user's own model in a catalog, if it has one. */
export const followerPathOf = (catalog: CatalogWithModule): string | undefined => catalog.followerPath;

/** Finds a module by its path or its package's name, from the current folder, without running it. */
export function locateModule(specifier: string): string | undefined {
  const require = createRequire(resolve("index.js"));
  for (const request of [resolve(specifier), specifier]) {
    try {
      return require.resolve(request);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The built-in model of this name, or else the one in the module that it names. */
export async function loadFollower(nameOrFile: string): Promise<LoadedFollower> {
  if (Object.hasOwn(builtIn.followers, nameOrFile)) return { name: nameOrFile, catalog: builtIn };
  try {
    const path = locateModule(nameOrFile);
    if (!path) throw new Error("there is no such model, file or installed package");
    const model = modelIn((await import(pathToFileURL(path).href)) as Record<string, unknown>);
    const name = model(0).name || parse(path).name;
    // A model of one's own may take the name of a later built-in one, whose solutions list their parameters.
    if (Object.hasOwn(builtIn.followers, name) && !builtIn.followers[name].defaults)
      throw new Error(`"${name}" is a built-in model; give yours another name`);
    const own: FollowerModel = (alpha, parameters) => completed(model(alpha, parameters), name, alpha);
    const followers = { ...builtIn.followers, [name]: Object.assign(own, { defaults: model.defaults }) };
    const catalog: CatalogWithModule = { ...builtIn, followers, followerPath: path };
    const sha256 = (await import("node:crypto"))
      .createHash("sha256")
      .update(readFileSync(path))
      .digest("hex");
    return { name, catalog, module: { path, sha256 } };
  } catch (error) {
    throw new InputError(
      `--follower ${nameOrFile}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

/** The same for all that `--follower` takes: a model or a file, and perhaps its parameters. */
export async function loadTypedFollower(
  text: string,
): Promise<LoadedFollower & { readonly spec: FollowerSpec }> {
  const spec = locateModule(text) ? { name: text } : parseFollower(text);
  const loaded = await loadFollower(spec.name);
  return { ...loaded, spec: { ...spec, name: loaded.name } };
}

/** A module exports a function from α to a follower, or a follower who has no α. The function's `defaults` name any other parameters. */
function modelIn(module: Record<string, unknown>): FollowerModel {
  // A CommonJS module's exports arrive as its default.
  const exported =
    module.follower ?? (module.default as { follower?: unknown } | undefined)?.follower ?? module.default;
  const make = (typeof exported === "function" ? exported : () => exported) as FollowerModel;
  const { defaults } = make;
  const model: FollowerModel = (alpha, parameters = defaults) =>
    defaults ? make(alpha, parameters) : make(alpha);
  const follower = model(0) as Partial<Follower> | undefined;
  if (typeof (follower?.perceive ?? follower?.appeal) === "function")
    return Object.assign(model, { defaults });
  throw new Error(
    "it must export a function (alpha) => ({ name, perceive }) or ({ name, appeal }), as default or as `follower`",
  );
}

/** Without a name of his own he has the file's. Without `perceive` he anchors by α. */
function completed(follower: Partial<Follower>, name: string, alpha: number): Follower {
  const missing = { ...(!follower.name && { name }), ...(!follower.perceive && anchored(alpha)) };
  return Object.keys(missing).length === 0
    ? (follower as Follower)
    : Object.assign(Object.create(follower) as Follower, missing);
}

function anchored(alpha: number): Pick<Follower, "perceive"> {
  const follower = anchoring(alpha);
  return { perceive: (distribution) => follower.perceive(distribution) };
}
