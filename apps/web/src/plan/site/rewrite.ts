// Carries a change of the drawing over to the file's text, and leaves the user's comments and order as they are.
import { checkSiteFile, formatSite, type Site } from "@atsg/toolkit/site-file";
import { isMap, visit, type YAMLMap } from "yaml";
import { canonical } from "../../state/identity.js";
import { reviseDoors } from "./door-lines.js";
import { renameRoom } from "./edits.js";
import { deleteIn, DOOR_KEYS, renameIn } from "./mentions.js";
import { mergeMaps } from "./merge.js";
import { commentsIn, fieldOf, readYaml, removePairs } from "./yaml-nodes.js";

/** A room's name before and after a change. */
export type Renaming = readonly [from: string, to: string];

const KEEPS_COMMENTS =
  "This change would lose the file's comments, as it is typed. Make the change under Text.";

/** The text of `after`, as close as can be to `text`, which is the text of `before`. It throws if `after` has a fault. */
export function rewriteSite(text: string, before: Site, after: Site, renaming?: Renaming): string {
  const revised = attempt(() => revise(text, before, after, renaming));
  const isJson = /^\s*\{\s*"/.test(text);
  // The file's hours and lengths of time come to other rounds under another clock, so then the text decides.
  const untimed = (site: Site): string => outline({ ...site, clock: undefined, rounds: 0 });
  if (revised && !isJson && untimed(before) === untimed(after)) return siteIn(revised) && revised;
  const fresh = formatSite(after, { json: isJson });
  const wanted = outline(siteIn(fresh));
  if (revised && !isJson && attempt(() => outline(siteIn(revised))) === wanted) return revised;
  // People type sites in more ways than `revise` can follow.
  if (commentsIn(readYaml(text)).length > 0) throw new Error(KEEPS_COMMENTS);
  return fresh;
}

/** The yaml library, for one, refuses to write a document in which an alias has lost its anchor. */
function attempt(work: () => string): string | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The site in a text, finished or not. */
function siteIn(text: string): Site {
  const { site, draft, faults } = checkSiteFile(text);
  if (site ?? draft) return (site ?? draft)!;
  // A fault that begins with "the site has no" says only that it is not finished.
  throw new Error(
    (faults.find(({ message }) => !/^the site( has no|'s doors)/.test(message)) ?? faults[0]).message,
  );
}

function revise(text: string, original: Site, after: Site, renaming?: Renaming): string {
  const document = readYaml(text);
  const top = document.contents as YAMLMap;
  const before = renaming ? renameRoom(original, ...renaming) : original;
  if (renaming) renameIn(top, ...renaming);
  const kept = new Set(after.rooms.map(({ name }) => name));
  for (const { name } of before.rooms) if (!kept.has(name)) deleteIn(top, name);
  reviseDoors(top, before, after);
  const [had, wanted] = [before, after].map((site) => readYaml(formatSite(site)).contents as YAMLMap);
  // A file's version may have to rise, but never falls. One that gives none is of the newest.
  const rises =
    fieldOf(top, "formatVersion") && Number(wanted.get("formatVersion")) > Number(had.get("formatVersion"));
  // Today's round has been dealt with, unless it has lost a guard.
  const shrinks = before.today?.length !== after.today?.length;
  const skipped = [...DOOR_KEYS, ...(rises ? [] : ["formatVersion"]), ...(shrinks ? [] : ["today"])];
  for (const key of skipped) for (const map of [had, wanted]) map.delete(key);
  mergeMaps(top, had, wanted);
  const clock = fieldOf(top, "clock")?.value;
  if (after.rounds !== before.rounds && isMap(clock))
    removePairs(clock, (pair) => pair === fieldOf(clock, "end"));
  const revised = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  return /\{[^\s}]/.test(text) ? revised : padBraces(revised);
}

/** People write `[a, b]` but `{ loss: 5 }`, while the yaml library pads either both or neither. */
function padBraces(text: string): string {
  const cuts = [0];
  visit(readYaml(text), {
    Map(_, { flow, items, range }) {
      if (
        flow &&
        items.length > 0 &&
        text[range![0]] === "{" &&
        !text.slice(range![0], range![1]).includes("\n")
      )
        cuts.push(range![0] + 1, range![1] - 1);
    },
  });
  return cuts
    .sort((one, other) => one - other)
    .map((cut, at) => text.slice(cut, cuts[at + 1]))
    .join(" ");
}

/** Equal for two sites exactly if they differ only in the order of their rooms and doors. */
function outline(site: Site): string {
  const byName = <Room extends { name: string }>(rooms: readonly Room[] = []): Room[] =>
    rooms.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  return canonical({
    ...site,
    today: site.today && Object.entries(site.today).filter(([, round]) => round.length > 0),
    rooms: byName(site.rooms).map((room) => ({ ...room, exits: room.exits.toSorted() })),
    options: site.options?.map(({ changes, ...option }) => ({
      ...option,
      ...changes,
      rooms: byName(changes.rooms),
    })),
  });
}
