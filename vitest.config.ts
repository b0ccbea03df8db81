import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { checkedKernels } from "./scripts/kernels/checked-build.js";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const ALL = ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"];

/** The tests that run a second time, on kernels that check every index. Together they call every function that a kernel exports. */
const ALSO_CHECKED = [
  "packages/milp/test/dense-solver.test.ts",
  "packages/reroute/test/reroute.test.ts",
  "packages/warehouse/test/{oracles,team-oracles,many-patrols,large-graphs}.test.ts",
];

/** The tests of the checks themselves. */
const ONLY_CHECKED = "test/checked-kernels/*.test.ts";

export default defineConfig({
  // Tests import the packages' sources, so only the command's tests need a build.
  resolve: {
    alias: [
      { find: /^@atsg\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@atsg\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // The workers take every core, so more threads for compiling and collecting garbage would only get in their way.
    execArgv: ["--v8-pool-size=1"],
    // The command and the app run in other processes, which this cannot count.
    coverage: { include: ["packages/*/src/**"], exclude: ["**/kernel-*.ts"], reporter: ["text", "html"] },
    projects: [
      {
        extends: true,
        test: {
          name: "release",
          include: ALL,
          exclude: [ONLY_CHECKED, "**/node_modules/**"],
        },
      },
      {
        extends: true,
        plugins: [checkedKernels()],
        test: {
          name: "checked",
          include: process.env.ATSG_CHECKED === "all" ? ALL : [...ALSO_CHECKED, ONLY_CHECKED],
          setupFiles: "test/checked-kernels/setup.ts",
        },
      },
    ],
  },
});
