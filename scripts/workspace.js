import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the repository. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The packages that are released, each with its `folder` and `manifest`. */
export const packages = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }));

/** The file into which `pnpm tarballs` packs a package. */
export const tarballOf = (name) => join(root, "tarballs", `${name.replace("@", "").replace("/", "-")}.tgz`);

/** What users can import: the `name` that they write, its package's `folder`, and its file of `types` in there. */
export const entryPoints = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([, { types }]) => types)
    .map(([subpath, { types }]) => ({ name: manifest.name + subpath.slice(1), folder, types })),
);
