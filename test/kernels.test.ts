import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

const RIGHT = [
  "kernel.survivalOf(risks, attack)",
  "kernel.surviveExactly(risks, kernel.doubles(4), 1, 0)",
  "kernel.record(ListsRecord, { starts: kernel.ints(2), items: kernel.ints(1) })",
  "kernel.rerouteGuard(pool, 0, 0, 0, kernel.recordsOf(TaskRecord, []), 0, 0)",
];

const WRONG = [
  "kernel.survivalOf(pool, attack)",
  "kernel.survivalOf(risks, attack.byteOffset)",
  "kernel.surviveExactly(risks, kernel.ints(4), 1, 0)",
  "kernel.surviveExactly(risks, new Float64Array(4), 1, 0)",
  "kernel.surviveExactly(risks, 4, 1, 0)",
  "kernel.surviveExactly(risks, kernel.doubles(4), kernel.ints(1), 0)",
  "kernel.surviveExactly(risks, kernel.doubles(4), 1)",
  "kernel.record(ListsRecord, { starts: kernel.ints(2) })",
  "kernel.record(ListsRecord, { starts: kernel.ints(2), items: kernel.doubles(1) })",
  "kernel.rerouteGuard(pool, 0, 0, 0, kernel.recordsOf(ListsRecord, []), 0, 0)",
];

const HEAD = [
  'import { AttackRecord, Kernel, ListsRecord, PoolRecord, RisksRecord, TaskRecord } from "./kernel-bindings.js"',
  "declare const kernel: Kernel, risks: RisksRecord, pool: PoolRecord, attack: AttackRecord",
];

it("makes it a compile error to hand a kernel the wrong kind of array, record or number", () => {
  const folder = mkdtempSync(join(tmpdir(), "atsg-bindings-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = [...HEAD, ...RIGHT, ...WRONG];
  writeFileSync(join(folder, "calls.ts"), lines.join(";\n"));
  writeFileSync(
    join(folder, "kernel-bindings.ts"),
    readFileSync(join(root, "packages/reroute/src/kernel-bindings.ts")),
  );
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  const flags = ["--strict", "--noEmit", "--lib", "es2023", "--pretty", "false"];
  const { stdout } = spawnSync(process.execPath, [compiler, ...flags, "calls.ts"], {
    cwd: folder,
    encoding: "utf8",
  });
  const refused = [...stdout.matchAll(/^calls\.ts\((\d+),/gm)].map(([, line]) => lines[line - 1]);
  expect(refused).toEqual(WRONG);
});

it.each(["milp", "reroute", "warehouse"])(
  "gives the kernel of %s no mutable global, and no way round the checks",
  (name) => {
    const folder = join(root, "packages", name, "kernel");
    const lines = readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => readFileSync(join(folder, file), "utf8").split("\n"));
    const mutableGlobal = /^(export )?(let|var|namespace) /;
    const rawAccess =
      /\b(load|store)(<|\()|\bv128\.(load|store)|\bmemory\.(fill|copy)|changetype<\w+>\((?!memory\.data)/;
    expect(lines.length).toBeGreaterThan(100);
    expect(lines.filter((line) => mutableGlobal.test(line) || rawAccess.test(line))).toEqual([]);
  },
);
