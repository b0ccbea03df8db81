import { type ChildProcess, spawn } from "node:child_process";

/** Most commands end within this many milliseconds, and are spared the cost of a third process. */
const DELAY = 700;

/** Waits for its standard input to close, which happens however its parent dies. Ctrl-C is for the parent. */
const GUARD = `
process.on("SIGINT", () => {});
process.stdin.resume().on("close", () => process.kill(Number(process.argv[1]), "SIGKILL"));`;

/** Makes sure that a child does not go on computing if this process is killed outright, as by `kill -9`. */
export function killIfOrphaned(child: ChildProcess): void {
  const timer = setTimeout(() => {
    const guard = spawn(process.execPath, ["--eval", GUARD, String(child.pid)], {
      stdio: ["pipe", "ignore", "ignore"],
      env: { ...process.env, NODE_OPTIONS: "" },
    });
    // The command can do its work without the guard.
    guard.on("error", () => {});
    child.on("exit", () => guard.kill("SIGKILL"));
  }, DELAY);
  child.on("exit", () => clearTimeout(timer));
}
