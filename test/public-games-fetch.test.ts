import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { fetchGames, SOURCES } from "../benchmarks/public-games.js";
import { scratchFolder } from "./support/command.js";
import { corpusValues } from "./support/corpus.js";

const scratch = scratchFolder();
const named = (family) => [...new Set(corpusValues(family).map(({ file }) => file))];
const under = (folder, family) => named(family).map((file) => `${folder}/${file}`);

/** A local stand-in for a source: its first commit has the files, and a later one changes them. */
function standIn(source, name, paths) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const git = (...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-C", folder, ...args],
      { encoding: "utf8" },
    );
  const commit = (text) => {
    for (const path of paths) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    git("add", ".");
    git("commit", "--quiet", "--message", "Games");
    return git("rev-parse", "--short", "HEAD").trim();
  };
  git("init", "--quiet");
  git("config", "uploadpack.allowFilter", "true");
  const [pinned] = [commit("pinned"), commit("later")];
  return { ...source, url: pathToFileURL(folder).href, commit: pinned };
}

describe("fetching the public games", () => {
  const sources = [
    standIn(SOURCES[0], "adso", [
      ...under("GAMES/whg-games", "warehouse"),
      ...under("GAMES/search-games", "search"),
      ...under("GAMES/flipit-games", "flipit"),
      ...["GAMES/flipit-games/flipit-4a-11.apflip", "GAMES/search-games/G1-steps4-SA-0003.sgame"],
    ]),
    standIn(SOURCES[1], "gambit", [
      ...named("gambit").map((file) =>
        file.replace(/^contrib/, "contrib/games").replace(/^tests/, "tests/test_games"),
      ),
      "contrib/games/Makefile.am",
    ]),
  ];

  it("puts each game of known value, as of the pinned commit, where the tests look for it", () => {
    const games = join(scratch, "games");
    fetchGames(sources, games);
    const wanted = ["warehouse", "search", "flipit", "gambit"].flatMap((family) =>
      named(family).map((file) => join(family, file)),
    );
    expect(
      readdirSync(games, { recursive: true })
        .filter((path) => path.includes("."))
        .sort(),
    ).toEqual(wanted.sort());
    expect(new Set(wanted.map((path) => readFileSync(join(games, path), "utf8")))).toEqual(
      new Set(["pinned"]),
    );
  });

  it("leaves nothing behind if a commit is missing", () => {
    const parent = join(scratch, "failed");
    mkdirSync(parent);
    expect(() =>
      fetchGames([sources[0], { ...sources[1], commit: "0000000" }], join(parent, "games")),
    ).toThrow("0000000");
    expect(readdirSync(parent)).toEqual([]);
  });
});
