import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

/** The built command; run `pnpm build` first. */
export const commandPath = fileURLToPath(new URL("../../apps/bench/dist/main.js", import.meta.url));

/** Makes the command take its standard error for a terminal, so that its progress tells when to interrupt. */
export const TERMINAL = {
  NODE_OPTIONS: "--import=data:text/javascript,process.stderr.isTTY=true",
  TERM: "xterm",
};

// A test that fails or times out must not leave its command running.
const running = new Set();
afterAll(() => running.forEach((child) => child.kill("SIGKILL")));

/** Starts the command. `finished` resolves to its `{ status, signal, stdout, stderr }`. */
export function startAtsg(args, { input = "", cwd, env } = {}) {
  const child = spawn(process.execPath, [commandPath, ...args.map(String)], {
    cwd,
    env: { ...process.env, ...env },
  });
  running.add(child);
  child.on("exit", () => running.delete(child));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  // The command may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  const finished = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, finished };
}

/** Runs the command to its end. */
export const atsg = (args, options) => startAtsg(args, options).finished;

/** Runs the command with `--json`, and returns what it printed; throws unless it succeeds. */
export async function atsgJson(args, options) {
  const { status, stdout, stderr } = await atsg([...args, "--json"], options);
  if (status !== 0) throw new Error(`atsg ${args.join(" ")} exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** An empty folder, removed after the file or suite in whose body this is called. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "atsg-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
