import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { atsg, scratchFolder, startAtsg } from "../../../../test/support/command.js";
import { linesOf, resultsIn, seedsIn, until, writeGame, writeSolver } from "./fixtures.js";

const folder = scratchFolder();
const PASSWORD = "open-sesame";
const urlOf = (port, password = PASSWORD) => `redis://:${password}@127.0.0.1:${port}`;

/** A loopback port that was free a moment ago. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function describeWithRedis(name, suite) {
  if (!spawnSync("redis-server", ["--version"]).error) return describe(name, suite);
  console.warn(`Skipping "${name}": put redis-server on the PATH.`);
  return describe(name, () => it.skip("needs Redis"));
}

describe("a queue that cannot be used", () => {
  const commands = [["worker"], ["bench", writeGame(folder, "game.ggame"), "--out", join(folder, "none")]];

  it.each(commands)("is an error of %s that keeps the password to itself", async (...command) => {
    const port = await freePort();
    const { status, stderr } = await atsg([...command, "--queue", urlOf(port)]);
    expect(status).toBe(1);
    expect(stderr).toBe(
      `error: cannot use Redis at redis://127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}\n`,
    );
  });

  it("is bad input if its URL is malformed", async () => {
    const { status, stderr } = await atsg(["worker", "--queue", `redis//:${PASSWORD}@127.0.0.1`]);
    expect(status).toBe(2);
    expect(stderr).toContain("must be a Redis URL");
    expect(stderr).not.toContain(PASSWORD);
  });
});

describeWithRedis("a queue on a real Redis", () => {
  let port;
  let server;
  let children = [];

  async function startRedis() {
    const settings = { port, bind: "127.0.0.1", requirepass: PASSWORD, save: "", dir: folder };
    server = spawn(
      "redis-server",
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]),
    );
    children.push(server);
    let log = "";
    server.stdout.on("data", (text) => (log += text));
    await until(() => log.includes("Ready to accept connections"));
  }

  function start(...args) {
    const started = startAtsg([...args, "--queue", urlOf(port)]);
    children.push(started.child);
    return started;
  }

  /** Starts a runner, and waits until it has read its games and reached Redis. */
  async function startBench(game, solver, runs, out) {
    const runner = start("bench", game, "--methods", "own", "--solver", solver, "--runs", runs, "--out", out);
    await once(runner.child.stdout, "data");
    return runner;
  }

  beforeEach(async () => {
    port = await freePort();
    await startRedis();
  });
  afterEach(() => {
    for (const child of children) child.kill("SIGKILL");
    children = [];
  });

  it("records every run once when one of two workers is killed mid-run, with no game on their disk", async () => {
    const [out, log] = [join(folder, "two"), join(folder, "stuck")];
    const solver = writeSolver(
      folder,
      "own",
      `if (options.seed === 2 && !fs.existsSync(${JSON.stringify(log)})) {
        fs.writeFileSync(${JSON.stringify(log)}, process.ppid + "\\n");
        await new Promise(() => {});
      }`,
    );
    const game = writeGame(folder, "carried.ggame");
    const runner = await startBench(game, solver, 5, out);
    rmSync(game);
    const workers = [start("worker"), start("worker")];
    await until(() => linesOf(log).length === 1);
    const victim = workers.find(({ child }) => child.pid === Number(linesOf(log)[0]));
    victim.child.kill("SIGKILL");

    expect((await runner.finished).status).toBe(0);
    expect(seedsIn(out)).toEqual([1, 2, 3, 4, 5]);
    expect(resultsIn(out).map(({ status }) => status)).toEqual(Array(5).fill("feasible"));
    expect((await victim.finished).stdout).not.toContain(PASSWORD);
  });

  it("collects what the workers finished while the runner was dead", async () => {
    const [out, log] = [join(folder, "dead"), join(folder, "done")];
    const solver = writeSolver(
      folder,
      "own",
      `fs.appendFileSync(${JSON.stringify(log)}, options.seed + "\\n");`,
    );
    const game = writeGame(folder, "game.ggame");
    const first = await startBench(game, solver, 3, out);
    start("worker");
    await until(() => linesOf(log).length > 0);
    first.child.kill("SIGKILL");
    await until(() => linesOf(log).length === 3);

    expect((await (await startBench(game, solver, 3, out)).finished).status).toBe(0);
    expect(seedsIn(out)).toEqual([1, 2, 3]);
    expect(linesOf(log)).toHaveLength(3);
  });

  it("hands out the runs again when Redis restarts empty", async () => {
    const out = join(folder, "restart");
    const runner = await startBench(writeGame(folder, "game.ggame"), writeSolver(folder, "own"), 2, out);
    await until(
      () => spawnSync("redis-cli", ["-p", port, "-a", PASSWORD, "llen", "bull:atsg:wait"]).stdout > 0,
    );
    server.kill("SIGKILL");
    await once(server, "exit");
    await startRedis();
    start("worker");
    expect((await runner.finished).status).toBe(0);
    expect(seedsIn(out)).toEqual([1, 2]);
  });

  it("runs an outside solver only from an identical copy, and records nothing without one", async () => {
    const [out, copy] = [join(folder, "copy"), join(folder, "copy.mjs")];
    const [game, solver] = [writeGame(folder, "game.ggame"), writeSolver(folder, "own")];
    copyFileSync(solver, copy);
    const attempt = async (...workerFlags) => {
      copyFileSync(copy, solver);
      const runner = await startBench(game, solver, 1, out);
      writeFileSync(solver, "// another file altogether");
      const worker = start("worker", ...workerFlags);
      const outcome = await runner.finished;
      worker.child.kill("SIGKILL");
      return outcome;
    };
    expect(await attempt()).toMatchObject({ status: 1, stderr: expect.stringContaining("has no copy of") });
    expect(seedsIn(out)).toEqual([]);
    expect(await attempt("--solver", copy)).toMatchObject({ status: 0 });
    expect(seedsIn(out)).toEqual([1]);
  });

  const redisCli = (...args) =>
    spawnSync("redis-cli", ["-p", port, "-a", PASSWORD, ...args], { encoding: "utf8" }).stdout.trim();

  it("finishes an experiment while the results of another wait on the same queue", async () => {
    const [game, solver] = [writeGame(folder, "game.ggame"), writeSolver(folder, "own")];
    const [mine, theirs] = [join(folder, "mine"), join(folder, "theirs")];
    // Each runner is held back until its jobs are done, so that the other's results lie before and after mine.
    const queueAndPause = async (runs, out, waiting) => {
      const runner = await startBench(game, solver, runs, out);
      await until(() => redisCli("llen", "bull:atsg:wait") === `${waiting}`);
      runner.child.kill("SIGSTOP");
      return runner;
    };
    const before = await queueAndPause(2, theirs, 2);
    const runner = await queueAndPause(3, mine, 5);
    const after = await queueAndPause(2, join(folder, "later"), 7);
    start("worker");
    await until(() => redisCli("zcard", "bull:atsg:completed") === "7");

    for (const each of [runner, before, after]) {
      each.child.kill("SIGCONT");
      await until(() => each.child.exitCode === 0);
    }
    expect([seedsIn(mine), seedsIn(theirs)]).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
  });

  it("stores a game's text once, and not in each job", async () => {
    const game = writeGame(folder, "game.ggame");
    await startBench(game, writeSolver(folder, "own"), 3, join(folder, "once"));
    await until(() => redisCli("llen", "bull:atsg:wait") === "3");
    const jobs = redisCli("lrange", "bull:atsg:wait", "0", "-1")
      .split("\n")
      .map((id) => redisCli("hget", `bull:atsg:${id}`, "data"));
    expect(jobs.map((data) => JSON.parse(data).run.game.source.text)).toEqual(["", "", ""]);
    expect(redisCli("get", redisCli("keys", "bull:atsg:game:*"))).toBe(readFileSync(game, "utf8").trim());
  });

  it("needs a worker's own copy of a follower model", async () => {
    const [model, copy, out] = ["model.mjs", "model-copy.mjs", "model"].map((name) => join(folder, name));
    for (const path of [model, copy])
      writeFileSync(path, 'export default { name: "plain", linear: true, perceive: (real) => real };');
    const runner = start(
      "bench",
      writeGame(folder, "game.ggame"),
      "--methods",
      "auto",
      "--follower",
      model,
      "--out",
      out,
    );
    await once(runner.child.stdout, "data");
    rmSync(model);
    start("worker", "--follower", copy);
    expect((await runner.finished).status).toBe(0);
    expect(resultsIn(out)).toMatchObject([{ follower: { name: "plain" }, status: "optimal" }]);
  });

  it("refuses a wrong password without showing it", async () => {
    const { status, stderr } = await atsg(["worker", "--queue", urlOf(port, "not-this-one")]);
    expect(status).toBe(1);
    expect(stderr).toContain("WRONGPASS");
    expect(stderr).not.toContain("not-this-one");
  });
});
