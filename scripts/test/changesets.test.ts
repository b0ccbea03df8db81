import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../test/support/command.js";
import { packages, root } from "../workspace.js";
import { emptyProject } from "./project.js";

const scratch = scratchFolder();

/** The packages whose versions one changeset would move, tried on a copy of the manifests. */
async function bumpedBy(name, bump) {
  const { folder, run, write } = emptyProject(scratch);
  const manifests = packages.map((each) => relative(root, join(each.folder, "package.json")));
  for (const path of [...manifests, "package.json", "pnpm-workspace.yaml", ".changeset/config.json"]) {
    cpSync(join(root, path), join(folder, path));
  }
  write(".changeset/trial.md", `---\n"${name}": ${bump}\n---\n\nA trial.\n`);
  await run`git init --quiet`;
  await run`${join(root, "node_modules/.bin/changeset")} version`;
  const versions = manifests.map((path) => JSON.parse(readFileSync(join(folder, path), "utf8")).version);
  return packages
    .filter(({ manifest }, index) => manifest.version !== versions[index])
    .map(({ manifest }) => manifest.name);
}

describe("a release", () => {
  it("of EASG moves only EASG and the packages that pin it", async () => {
    expect(await bumpedBy("@atsg/easg", "patch")).toEqual([
      "@atsg/easg",
      "@atsg/toolkit",
      "@atsg/views",
      "@atsg/bench",
      "@atsg/web",
    ]);
  });

  it("that adds to core leaves the solvers alone", async () => {
    expect(await bumpedBy("@atsg/core", "minor")).toEqual(["@atsg/core", "@atsg/bench", "@atsg/web"]);
  });

  it("that breaks core moves everything", async () => {
    expect(await bumpedBy("@atsg/core", "major")).toHaveLength(packages.length);
  });
});
