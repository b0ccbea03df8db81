// Joins the current package's compiled files into a few, in dist/node. Node takes longer to load hundreds of small
// modules than to solve a small game. The packages' `exports` give these files to Node, and the small ones to bundlers.
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { build } from "rolldown";

const entries = Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports).filter(
  ({ node }) => node,
);

await build({
  input: Object.fromEntries(entries.map((entry) => [entry.node.replace("./dist/node/", ""), entry.default])),
  external: (name) => !name.startsWith(".") && !isAbsolute(name),
  output: { dir: "dist/node", cleanDir: true, entryFileNames: "[name]", keepNames: true },
});
