// `node benchmarks/dist/import.js [JUNCTIONS]`: times `atsg import` on one made-up network, in each format.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, GENERATED_GAMES } from "./folders.js";
import { streetFiles } from "./street-network.js";

const junctions = Number(process.argv[2] ?? 5000);
const folder = join(GENERATED_GAMES, "import");
const files = streetFiles(junctions);
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

console.log(
  "| File | MB | Seconds | Minutes a round | Rooms | Walking times moved by |\n| --- | --- | --- | --- | --- | --- |",
);
for (const name of Object.keys(files).filter((name) => name !== "rooms.csv")) {
  const start = performance.now();
  const report = execFileSync(
    process.execPath,
    [COMMAND, "import", name, "rooms.csv", "--out", "site.yaml", "--force"],
    { cwd: folder, encoding: "utf8" },
  );
  const seconds = (performance.now() - start) / 1000;
  const figures = [/A round takes (\S+) min/, /(\S+) rooms and \S+ walks/, /on average, or (\S+)\./].map(
    (pattern) => pattern.exec(report)?.[1],
  );
  console.log(
    `| ${[name, (files[name].length / 2 ** 20).toFixed(1), seconds.toFixed(1), ...figures].join(" | ")} |`,
  );
}
