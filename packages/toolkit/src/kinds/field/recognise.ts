// Tells the JSON files of Search and FlipIt games from other JSON, without loading their readers.

const SEARCH_KEYS = [
  "defenderStartingPositions",
  "defenderVertices",
  "attackerStartingPosition",
  "trackVertices",
];
const FLIPIT_KEYS = ["entryNodes", "defenderRewards", "attackerRewards", "defenderCosts", "attackerCosts"];

/** The keys that show a file to be a Warehouse Game or a site, whatever it is called. */
const OTHER_KEYS = ["spawn", "vertexDefenderRewards", "targetAttackerRewards", "doors", "entrances"];

/** One key could be the name of a room or an action, so it takes two. */
function hasKeys(text: string, keys: readonly string[]): boolean {
  const beginsAsJson = /^\s*[{[/]/.test(text);
  return beginsAsJson && keys.filter((key) => new RegExp(`\\b${key}["']?\\s*:`).test(text)).length >= 2;
}

/** A file too damaged to show its keys goes by its extension, so that the error speaks of the right format. */
function isMeantAs(keys: readonly string[], extension: RegExp, text: string, fileName: string): boolean {
  if (hasKeys(text, keys)) return true;
  const mayBeOther = [SEARCH_KEYS, FLIPIT_KEYS, OTHER_KEYS].some((others) => hasKeys(text, others));
  return extension.test(fileName) && /^\s*\{/.test(text) && !mayBeOther;
}

/** Whether a file is meant as a Search game. */
export const isSearchFile = (text: string, fileName: string): boolean =>
  isMeantAs(SEARCH_KEYS, /\.sgame$/i, text, fileName);

/** Makes the test for one format of FlipIt games. Only a file's extension tells the formats apart. */
export const isFlipItFile =
  (format: "flipit" | "niflip" | "apflip") =>
  (text: string, fileName: string): boolean =>
    (/\.(niflip|apflip)(\.json|\.txt)?$/i.exec(fileName)?.[1].toLowerCase() ?? "flipit") === format &&
    isMeantAs(FLIPIT_KEYS, /\.(flipit|niflip|apflip)$/i, text, fileName);
