// Writes the JSON Schemas into schemas/, from the built packages. With --check, fails where one is out of date instead.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { fromShapes } from "./from-shapes.js";
import { fromTypes } from "./from-types.js";
import { site } from "./site.js";

const check = process.argv.includes("--check");
mkdirSync(join(root, "schemas"), { recursive: true });

for (const [name, schema] of Object.entries({ site, ...fromShapes, ...fromTypes })) {
  const file = `schemas/${name}.schema.json`;
  const path = join(root, file);
  const whole = { $schema: "http://json-schema.org/draft-07/schema#", title: schema.title, ...schema };
  const text = `${JSON.stringify(whole, null, 2)}\n`;
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (check) process.exitCode = 1;
  else writeFileSync(path, text);
  console.log(`${file} ${check ? 'is out of date: run "pnpm schemas"' : "was updated"}`);
}
