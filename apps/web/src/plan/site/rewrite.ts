// Carries a change of the drawing over to the file's text, and leaves the user's comments and order as they are.
import { checkSiteFile, formatSite, roomKey, type Site } from "@atsg/toolkit/site-file";
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  parseDocument,
  Scalar,
  visit,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import { doorsOf, renameRoom } from "./edits.js";

/** A room's name before and after a change. */
export type Renaming = readonly [from: string, to: string];

/** The keys under which each room has a line of its own. */
const BY_ROOM = ["doors", "oneWayDoors", "targets", "positions"];

/** Every value stays text, as it does for the command, so that a room called 007 keeps its name. */
const read = (text: string): Document => parseDocument(text, { schema: "failsafe" });

/** The text of `after`, as close as can be to `text`, which is the text of `before`. It throws if `after` has a fault. */
export function rewriteSite(text: string, before: Site, after: Site, renaming?: Renaming): string {
  const fresh = formatSite(after);
  const { site, draft, faults } = checkSiteFile(fresh);
  // A fault that begins with "the site" says only that it is not finished.
  if (!site && !draft)
    throw new Error(faults.find(({ message }) => !message.startsWith("the site"))?.message);
  if (/^\s*\{\s*"/.test(text)) return formatSite(after, { json: true });
  try {
    const revised = revise(text, before, after, renaming);
    const checked = checkSiteFile(revised);
    if (outline(checked.site ?? checked.draft) === outline(site ?? draft)) return revised;
  } catch {
    // The yaml library refuses to write a document in which an alias has lost its anchor.
  }
  // People type sites in more ways than `revise` can follow. The site matters more than how it was typed.
  return fresh;
}

function revise(text: string, before: Site, after: Site, renaming?: Renaming): string {
  const document = read(text);
  const top = document.contents as YAMLMap;
  const had = read(formatSite(renaming ? renameRoom(before, ...renaming) : before)).contents as YAMLMap;
  const wanted = read(formatSite(after)).contents as YAMLMap;
  if (renaming) rename(top, renaming);
  reviseDoors(top, after);
  for (const key of changedKeys(had, wanted).filter((each) => !/doors/i.test(each))) {
    const [own, old, next] = [top, had, wanted].map((map) => pairOf(map, key)?.value);
    if (BY_ROOM.includes(key) && hasLines(own) && isMap(old) && hasLines(next)) {
      for (const room of changedKeys(old, next)) copy(room, next, own);
    } else copy(key, wanted, top);
  }
  const revised = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  return /\{[^\s}]/.test(text) ? revised : padBraces(revised);
}

/** People write `[a, b]` but `{ loss: 5 }`, while the yaml library pads either both or neither. */
function padBraces(text: string): string {
  const cuts = [0];
  visit(read(text), {
    Map(_, { flow, items, range }) {
      if (flow && items.length > 0 && !text.slice(range![0], range![1]).includes("\n"))
        cuts.push(range![0] + 1, range![1] - 1);
    },
  });
  return cuts
    .sort((one, other) => one - other)
    .map((cut, at) => text.slice(cut, cuts[at + 1]))
    .join(" ");
}

function rename(top: YAMLMap, [from, to]: Renaming): void {
  const lines = BY_ROOM.flatMap((key) => linesOf(top, key));
  const lists = [
    ...["entrances", "guards"].map((key) => pairOf(top, key)),
    ...["doors", "oneWayDoors"].flatMap((key) => linesOf(top, key)),
  ];
  const mentions = [...lines.map(({ key }) => key), ...lists.flatMap((pair) => itemsOf(pair?.value))];
  for (const mention of mentions) {
    if (isScalar(mention) && keyOf(mention) === roomKey(from)) Object.assign(mention, quoting(to));
  }
}

/** A door may be listed from either side, so the lines are edited door by door. */
function reviseDoors(top: YAMLMap, site: Site): void {
  const rooms = new Set(site.rooms.map(({ name }) => roomKey(name)));
  const mentioned = new Set<string>();
  for (const [key, oneWay] of [
    ["doors", false],
    ["oneWayDoors", true],
  ] as const) {
    const id = (...ends: string[]): string => (oneWay ? ends : ends.sort()).join("\n");
    const doors = doorsOf(site).filter((door) => door.oneWay === oneWay);
    const wanted = new Map(doors.map((door) => [id(roomKey(door.from), roomKey(door.to)), door]));
    const unlisted = new Map(wanted);
    const lines = linesOf(top, key).filter((line) => rooms.has(keyOf(line.key)));
    for (const line of lines) {
      const kept = itemsOf(line.value).filter((to) => wanted.has(id(keyOf(line.key), keyOf(to))));
      for (const to of kept) unlisted.delete(id(keyOf(line.key), keyOf(to)));
      setItems(line, kept);
    }
    for (const { from, to } of unlisted.values()) {
      const line = lines.find((each) => keyOf(each.key) === roomKey(from)) ?? addLine(lines, from);
      setItems(line, [...itemsOf(line.value), nameNode(to)]);
    }
    const kept = lines.filter(({ value }) => !oneWay || itemsOf(value).length > 0);
    for (const line of kept)
      for (const name of [line.key, ...itemsOf(line.value)]) mentioned.add(keyOf(name));
    setLines(top, key, kept);
  }
  // A room exists by being named in a line of doors, so one without any door needs an empty line.
  const lines = linesOf(top, "doors");
  for (const { name } of site.rooms) if (!mentioned.has(roomKey(name))) addLine(lines, name);
  setLines(top, "doors", lines);
}

function addLine(lines: Pair[], room: string): Pair {
  const line = new Pair(nameNode(room), Object.assign(new YAMLSeq(), { flow: true }));
  lines.push(line);
  return line;
}

function setLines(top: YAMLMap, key: string, lines: Pair[]): void {
  const pair = pairOf(top, key);
  if (lines.length === 0 && key === "oneWayDoors") top.items = top.items.filter((each) => each !== pair);
  else if (hasLines(pair?.value)) pair.value.items = lines;
  else if (pair) pair.value = Object.assign(new YAMLMap(), { items: lines });
  else {
    const afterDoors = top.items.findIndex((each) => keyOf(each.key) === "doors") + 1 || top.items.length;
    top.items.splice(
      afterDoors,
      0,
      new Pair(new Scalar(key), Object.assign(new YAMLMap(), { items: lines })),
    );
  }
}

function setItems(line: Pair, items: unknown[]): void {
  if (isSeq(line.value)) line.value.items = items;
  else if (items.length !== 1 || items[0] !== line.value)
    replaceValue(line, Object.assign(new YAMLSeq(), { flow: true, items }));
}

/** Gives `target` the value that `source` has for a key, or takes the key away if `source` has none. */
function copy(key: string, source: YAMLMap, target: YAMLMap): void {
  const [given, own] = [pairOf(source, key), pairOf(target, key)];
  if (!given) target.items = target.items.filter((pair) => pair !== own);
  else if (own) replaceValue(own, given.value as Node);
  else target.items.push(given);
}

function replaceValue(pair: Pair, value: Node): void {
  const { comment, commentBefore } = isNode(pair.value) ? pair.value : value;
  pair.value = Object.assign(value, { comment, commentBefore });
}

function changedKeys(one: YAMLMap, other: YAMLMap): string[] {
  const [before, after] = [one, other].map(
    ({ items }) => new Map(items.map(({ key, value }) => [String(key), JSON.stringify(value)])),
  );
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.get(key) !== after.get(key),
  );
}

const keyOf = (node: unknown): string => roomKey(String(node));

const pairOf = (map: YAMLMap, key: string): Pair | undefined =>
  map.items.find((pair) => keyOf(pair.key) === roomKey(key));

/** An empty map is written as `{}`, and lines that were added to it would share its one line. */
const hasLines = (value: unknown): value is YAMLMap => isMap(value) && value.items.length > 0;

function linesOf(top: YAMLMap, key: string): Pair[] {
  const value = pairOf(top, key)?.value;
  return isMap(value) ? [...value.items] : [];
}

/** A lone name is a list of one. */
const itemsOf = (value: unknown): unknown[] =>
  isSeq(value) ? value.items : isScalar(value) && value.value ? [value] : [];

/** Without quotes, a comma would separate names, and `null` would be no name at all. */
const quoting = (name: string): Pick<Scalar, "value" | "type"> => ({
  value: name,
  type: /[,:]|^(null|~)$/.test(name) ? Scalar.QUOTE_DOUBLE : undefined,
});

const nameNode = (name: string): Scalar => Object.assign(new Scalar(name), quoting(name));

/** Equal for two sites exactly if they differ only in the order of their rooms and doors. */
function outline(site: Site | undefined): string | undefined {
  const rooms = site?.rooms.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  return (
    rooms && formatSite({ ...site!, rooms: rooms.map((room) => ({ ...room, exits: room.exits.toSorted() })) })
  );
}
