import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import Slugger from "github-slugger";
import { marked } from "marked";
import { beforeAll, describe, expect, it } from "vitest";
import { scratchFolder } from "../../test/support/command.js";
import { packages, root } from "../workspace.js";
import { emptyProject } from "./project.js";

const { stdout: pages } = await execa({ cwd: root, lines: true })`git ls-files *.md :!api :!*CHANGELOG.md`;

function tokensOf(path, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

function leadsSomewhere(path, href) {
  const [file, anchor] = href.split("#").map(decodeURIComponent);
  const target = file ? join(dirname(path), file) : path;
  if (!existsSync(target)) return false;
  if (!anchor) return true;
  const slugger = new Slugger();
  return tokensOf(target, "heading").some(({ text }) => slugger.slug(text) === anchor);
}

/** Shell blocks that install, test or benchmark a checkout are not examples of the command. */
const isExample = ({ lang, text }) =>
  ["js", "ts", "python"].includes(lang) ||
  (lang === "sh" && /^(time )?atsg /m.test(text) && !/^(node|npm|npx|pnpm) /m.test(text));

/** The name that an example's first line gives it, so that later examples can import it. */
const fileOf = ({ lang, text }, index) =>
  /^(?:\/\/|#) ([\w-]+\.(?:m?js|ts|py))\b/.exec(text)?.[1] ?? `block-${index + 1}.${lang}`;

/** Matches a whole output, where "…" in the excerpt stands for any text. */
function patternOf(excerpt) {
  const parts = excerpt.split(/\n?…\n?/).map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s");
}

const installed = emptyProject(scratchFolder());
beforeAll(() => installed.install("@types/node@20", ...packages.map(({ manifest }) => manifest.name)));

describe.each(pages)("%s", (page) => {
  const path = join(root, page);

  it("has no broken relative link", () => {
    const links = tokensOf(path, "link", "image").map(({ href }) => href);
    expect(links.filter((href) => !/^\w+:/.test(href) && !leadsSomewhere(path, href))).toEqual([]);
  });

  // A page's examples run in order in one folder, so that one can use the files of another.
  const { folder, run, write } = emptyProject(installed.folder);
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  const env = { PATH: `${join(installed.folder, "node_modules/.bin")}:${process.env.PATH}` };
  const runners = {
    js: (file) => run`node ${file}`,
    ts: (file) => run`node ${file.replace(/\.ts$/, ".js")}`,
    python: (file) => run({ env })`python3 ${file}`,
    sh: (file) => run({ env })`bash -euo pipefail ${file}`,
  };
  const blocks = tokensOf(path, "code").map((block, index) => ({ ...block, file: fileOf(block, index) }));

  const typed = blocks.filter(({ lang }) => lang === "ts");
  if (typed.length > 0) {
    it("has TypeScript that compiles under strict", async () => {
      for (const { file, text } of typed) write(file, text);
      const flags = "--strict --module nodenext --target es2023 --types node --skipDefaultLibCheck".split(
        " ",
      );
      await run`${join(root, "node_modules/.bin/tsc")} ${flags} ${typed.map(({ file }) => file)}`;
    });
  }

  blocks.forEach((block, index) => {
    if (!isExample(block)) return;
    it(`runs block ${index + 1}: ${block.text.split("\n")[0]}`, async () => {
      write(block.file, block.text);
      const { stdout, stderr } = await runners[block.lang](block.file);
      expect(stderr).not.toMatch(/^warning:/m);
      const next = blocks[index + 1];
      if (next?.lang === "text output") expect(stdout).toBe(next.text);
      if (next?.lang === "text excerpt") expect(stdout).toMatch(patternOf(next.text));
    });
  });
});
