// Programs that read our exported models. Each `solve(text, format)` gives the optimum of an "lp" or "mps" file.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import loadHighs from "highs";

const highs = await loadHighs();

/** A program on the PATH. `optimum` finds the value in the solution file that `flags` make it write. */
function installed(name, debianPackage, flags, optimum) {
  const missing =
    spawnSync(name, ["--version"], { input: "" }).error && `needs ${name}, from ${debianPackage}`;
  if (missing) console.warn(`Skipping the test of exported models that ${missing}.`);
  const solve = (text, format) => {
    const folder = mkdtempSync(join(tmpdir(), "atsg-model-"));
    try {
      const [model, solution] = [join(folder, `model.${format}`), join(folder, "solution")];
      writeFileSync(model, text);
      const log = execFileSync(name, flags(model, solution, format), { encoding: "utf8", timeout: 60_000 });
      const found = optimum.exec(readFileSync(solution, "utf8"));
      if (!found) throw new Error(`${name} found no optimum:\n${log}`);
      return Number(found[1]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
  return { name, missing, solve };
}

export const OTHER_SOLVERS = [
  {
    name: "HiGHS",
    solve: (data, format) =>
      highs.withModel((model) => {
        model.options.set({ output_flag: false, mip_rel_gap: 0 });
        model.readModel({ format, data });
        model.run();
        return model.getObjectiveValue();
      }),
  },
  installed(
    "cbc",
    "coinor-cbc",
    (model, solution) => [model, "solve", "solution", solution],
    /^Optimal - objective value (\S+)/,
  ),
  installed(
    "glpsol",
    "glpk-utils",
    (model, solution, format) => [format === "lp" ? "--lp" : "--freemps", model, "--output", solution],
    /OPTIMAL\nObjective: +\w+ = (\S+)/,
  ),
];
