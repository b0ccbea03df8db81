// Fetches the public games. They are other people's files, so the repository holds only their known values.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

/** A git repository, and which of its files go into which folder of ours. */
export interface Source {
  readonly url: string;
  readonly commit: string;
  readonly folders: readonly { readonly from: string; readonly to: string; readonly files: RegExp }[];
}

export const SOURCES: readonly Source[] = [
  {
    url: "https://github.com/zychowskia/ADSO",
    commit: "0eb3e0f",
    folders: [
      { from: "GAMES/whg-games", to: "warehouse", files: /^smallbuilding-\d+-\d+\.ggame$/ },
      // The benchmarks take the first 3 Search games and the first 10 FlipIt games of each series.
      { from: "GAMES/search-games", to: "search", files: /^G\d-steps[4-7]-S[AD]-000[0-2]\.sgame$/ },
      { from: "GAMES/flipit-games", to: "flipit", files: /^flipit-4[abc]-([1-9]|10)\.(ap|ni)flip$/ },
    ],
  },
  {
    url: "https://github.com/gambitproject/gambit",
    commit: "8883f75",
    folders: [
      { from: "contrib/games", to: "gambit/contrib", files: /\.[en]fg$/ },
      { from: "tests/test_games", to: "gambit/tests", files: /\.[en]fg$/ },
    ],
  },
];

/** Makes a new folder of games. It appears only when it is whole, so a failed fetch can simply be repeated. */
export function fetchGames(sources: readonly Source[], folder: string): void {
  const work = mkdtempSync(join(dirname(folder), "fetching-"));
  try {
    for (const [index, source] of sources.entries()) {
      const clone = join(work, `clone-${index}`);
      checkOut(source, clone);
      for (const { from, to, files } of source.folders) {
        const names = readdirSync(join(clone, from)).filter((name) => files.test(name));
        if (names.length === 0) throw new Error(`${source.url} has no games in ${from} at ${source.commit}`);
        mkdirSync(join(work, "games", to), { recursive: true });
        for (const name of names) copyFileSync(join(clone, from, name), join(work, "games", to, name));
      }
    }
    renameSync(join(work, "games"), folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** Downloads the list of commits, and then only the wanted folders of one. */
function checkOut({ url, commit, folders }: Source, clone: string): void {
  const git = (...args: string[]): unknown => execFileSync("git", args, { stdio: "pipe" });
  git("clone", "--quiet", "--filter=tree:0", "--no-checkout", "--config", "core.autocrlf=false", url, clone);
  git("-C", clone, "sparse-checkout", "set", ...folders.map(({ from }) => from));
  git("-C", clone, "checkout", "--quiet", `${commit}^{commit}`);
}
