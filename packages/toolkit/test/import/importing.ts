import { checkSiteFile } from "@atsg/warehouse/site-file";
import { importSite } from "../../src/import/index.js";

/** Imports files that are given by name, and reads the site back, finished or not. */
export async function imported(files, options = {}) {
  const list = Object.entries(files).map(([name, content]) => ({ name, content }));
  const result = await importSite(list, { minutesPerRound: 1, ...options });
  const { site, draft, faults } = checkSiteFile(result.text);
  return { ...result, site: site ?? draft, faults, said: Object.values(result.report).flat().join("\n") };
}

/** The rounds of the shortest walk between two rooms, by Bellman and Ford's method. */
export function roundsBetween({ rooms }, from, to) {
  const rounds = new Map([[from, 0]]);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const { name, exits, walks } of rooms) {
      for (const exit of exits) {
        const arrival = rounds.get(name) + (walks?.[exit] ?? 1);
        if (!(arrival < (rounds.get(exit) ?? Infinity))) continue;
        rounds.set(exit, arrival);
        hasChanged = true;
      }
    }
  }
  return rounds.get(to) ?? Infinity;
}

export const roomOf = (site, name) => site.rooms.find((room) => room.name === name);
