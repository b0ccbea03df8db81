// `pnpm corpus`: puts the public games into corpus/games, where the tests and the benchmarks look for them.
import { existsSync } from "node:fs";
import { PUBLIC_GAMES } from "./folders.js";
import { fetchGames, SOURCES } from "./public-games.js";

if (existsSync(PUBLIC_GAMES)) {
  console.log(`The public games are already in ${PUBLIC_GAMES}. Delete it to fetch them again.`);
} else {
  console.log(`Fetching games from ${SOURCES.map(({ url }) => url).join(" and ")}`);
  try {
    fetchGames(SOURCES, PUBLIC_GAMES);
    console.log(`They are in ${PUBLIC_GAMES}.`);
  } catch (error) {
    console.error(`error: ${(error as Error).message.trim()}`);
    process.exitCode = 1;
  }
}
