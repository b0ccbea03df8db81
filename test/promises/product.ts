// The built product as a user meets it: packages found by their names, and the command by its manifest.
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll } from "vitest";

const here = fileURLToPath(new URL(".", import.meta.url));
const packages = ["packages", "apps"]
  .map((group) => join(here, "../..", group))
  .flatMap((group) => readdirSync(group).map((name) => join(group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }));
const command = packages.find(({ name }) => name === "@atsg/bench");

export const storedText = (name) => readFileSync(join(here, "stored", name), "utf8");

/** A user's project, with our packages installed and a copy of one of the folders beside this file. */
export function projectWith(contents) {
  const folder = mkdtempSync(join(tmpdir(), "atsg-promises-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(here, contents), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  mkdirSync(join(folder, "node_modules/@atsg"), { recursive: true });
  for (const own of packages.filter(({ name }) => name.startsWith("@atsg/"))) {
    symlinkSync(own.folder, join(folder, "node_modules", own.name), "junction");
  }
  /** Resolves to what Node printed, and rejects unless it exits with 0. */
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: folder, timeout: 100_000 });
  return {
    node,
    atsg: (line) => node(join(command.folder, command.bin.atsg), ...line.split(" ")),
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
  };
}
