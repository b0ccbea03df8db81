import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { describeInBrowser } from "../../test/support/browser.js";

/** What must work wherever the command is installed: each part that finds a file or a package at run time. */
export function itGivesAWorkingCommand({ folder, run, has }) {
  const atsg = (words) => run`npx --no atsg ${words.split(" ")}`;
  const solve = async (flags) => JSON.parse((await atsg(`solve plan.ggame --json ${flags}`)).stdout);

  it("solves a generated game, also in threads, and draws it", async () => {
    await atsg("generate --seed 1 --rounds 3 --out plan.ggame");
    const exact = await solve("--alpha 0.1 --html plan.html");
    expect(exact.status).toBe("optimal");
    expect(readFileSync(join(folder, "plan.html"), "utf8")).toContain("<svg");
    expect((await solve("--alpha 0.1 --method c2016")).leaderValue).toBeCloseTo(exact.leaderValue, 6);
    expect((await solve("--method easg --restarts 2 --threads 2")).statistics.restarts).toBe(2);
  });

  it("plans a shift, with a thread that helps", async () => {
    await atsg("generate --kind site --seed 1 --rounds 30 --out site.yaml");
    const { stdout } = await atsg(
      "solve site.yaml --method reroute --slack 100% --threads 2 --time-limit 2 --json",
    );
    const { worstFound, guarantee } = JSON.parse(stdout);
    expect(guarantee).toBeLessThanOrEqual(worstFound);
  });

  it("runs an experiment in child processes, and reports it", async () => {
    await atsg("bench plan.ggame --methods branch-price,o2uct --runs 1 --out results");
    const lines = readFileSync(join(folder, "results/results.jsonl"), "utf8").trim().split("\n");
    expect(lines.map((line) => typeof JSON.parse(line).leaderValue)).toEqual(["number", "number"]);
    await atsg("report results");
    expect(readFileSync(join(folder, "results/report.html"), "utf8")).toContain("<svg");
  });

  describeInBrowser("its app", (open) => {
    it("is served, and solves a site", async () => {
      const server = run({ reject: false })`atsg web --port 0`;
      onTestFinished(() => void server.kill());
      const [line] = await Promise.race([once(server.stdout, "data"), server.then(({ stderr }) => [stderr])]);
      expect(String(line)).toContain("http://127.0.0.1:");
      const { page, errors } = await open(/http\S+/.exec(line)[0]);
      for (const name of [/^Examples$/, /^Kiosk/]) await page.getByRole("button", { name }).click();
      await page.getByRole("heading", { name: "kiosk.yaml" }).waitFor();
      await page.getByRole("button", { name: /^Solve$/ }).click();
      await page.getByText("Cost of an attempt, at most").waitFor();
      expect(errors).toEqual([]);
    });
  });

  it("has no GLPK until the user installs it", async () => {
    expect(has("glpk.js")).toBe(false);
    await expect(solve("--backend glpk")).rejects.toThrow("npm install glpk.js");
    await run`npm install --no-audit --no-fund --prefer-offline glpk.js@5`;
    expect((await solve("--backend glpk")).status).toBe("optimal");
  });
}
