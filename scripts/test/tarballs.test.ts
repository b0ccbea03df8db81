import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { beforeAll, describe, expect, it } from "vitest";
import { scratchFolder } from "../../test/support/command.js";
import { packages, root, tarballOf } from "../workspace.js";
import { emptyProject } from "./project.js";
import { itGivesAWorkingCommand } from "./working-command.js";

const scratch = scratchFolder();
const tool = execa({ preferLocal: true, localDir: join(root, "scripts"), reject: false, all: true });

/** The leader does best to mix her rows evenly, which leaves the follower indifferent and is worth 3.5. */
const program = (solver) => `
import { matrixGame } from "@atsg/core";
import { solve } from "${solver}";
const solution = await solve(matrixGame([[[2, 1], [4, 0]], [[1, 0], [3, 1]]]));
// @ts-expect-error: fails if the types are missing, and all is \`any\`
solution.noSuchField;
console.log(solution.leaderValue);
`;

describe.each(packages.map(({ manifest }) => [manifest.name, manifest]))(
  "the tarball of %s",
  (name, manifest) => {
    it("has a README and a licence", async () => {
      const { stdout } = await tool({ lines: true })`tar -tzf ${tarballOf(name)}`;
      expect(stdout).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    });

    it("satisfies publint", async () => {
      const { exitCode, all } = await tool`publint run --strict ${tarballOf(name)}`;
      expect(exitCode, all).toBe(0);
    });

    if (manifest.exports) {
      it("satisfies arethetypeswrong", async () => {
        const { exitCode, all } = await tool`attw --ignore-rules cjs-resolves-to-esm -- ${tarballOf(name)}`;
        expect(exitCode, all).toBe(0);
      });
    }
  },
);

describe.each(["@atsg/milp", "@atsg/easg", "@atsg/o2uct"])("core and %s alone", (solver) => {
  const { run, write, has, install } = emptyProject(scratch);
  beforeAll(() => install("@atsg/core", solver));

  it("solve a game from JavaScript", async () => {
    write("plain.js", program(solver));
    expect(Number((await run`node plain.js`).stdout)).toBeCloseTo(3.5, 3);
  });

  it("solve it from strict TypeScript", async () => {
    write("typed.ts", program(solver));
    await run`${join(root, "node_modules/.bin/tsc")} --strict --module nodenext --target es2022 --skipDefaultLibCheck typed.ts`;
    expect(Number((await run`node typed.js`).stdout)).toBeCloseTo(3.5, 3);
  });

  it("bring no LP solver that they do not need", () => {
    expect([has("highs"), has("glpk.js")]).toEqual([solver === "@atsg/milp", false]);
  });
});

describe("core, @atsg/warehouse and @atsg/reroute alone", () => {
  const { run, write, install } = emptyProject(scratch);
  beforeAll(() => install("@atsg/core", "@atsg/warehouse", "@atsg/reroute"));

  it("plan a shift", async () => {
    // One guard can watch only one of two equal targets, so the thief takes the other half of the time.
    write(
      "shift.js",
      `import { reroute } from "@atsg/reroute";
      import { siteGame } from "@atsg/warehouse";
      const rooms = ["a", "b"].map((name) => ({ name, exits: [], target: { loss: 10, gain: 10, takes: 1 } }));
      const site = { rooms, rounds: 4, entrances: ["a", "b"], guards: 1, capture: { reward: 0, penalty: 1 } };
      console.log((await reroute(siteGame(site).tables, { timeLimit: 5 })).worstFound);`,
    );
    expect(Number((await run`node shift.js`).stdout)).toBeCloseTo(-5, 1);
  });
});

describe("all the tarballs together", () => {
  const project = emptyProject(scratch);
  beforeAll(() => project.install(...packages.map(({ manifest }) => manifest.name)));

  it("share one copy of core", () => {
    const lock = JSON.parse(readFileSync(join(project.folder, "package-lock.json"), "utf8"));
    const copies = Object.keys(lock.packages).filter((path) => path.endsWith("@atsg/core"));
    expect(copies).toEqual(["node_modules/@atsg/core"]);
  });

  itGivesAWorkingCommand(project);
});
