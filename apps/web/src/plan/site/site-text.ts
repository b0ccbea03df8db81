// The text of a site file, to be read and changed by the paths of its values.
import { type FileNote, guardsOf, roomKey, type Site } from "@atsg/toolkit/site-file";
import { type Data, itemsOf, type Part } from "./yaml/part.js";
import { patched } from "./yaml/patch.js";
import { readParts } from "./yaml/read-parts.js";
import { Shorthand } from "./shorthand.js";

/** One of the file's own keys, a place in a list, or the name of a room or an option. */
export type Step = string | number | { readonly name: string };
export type Path = readonly Step[];

export const DOOR_KEYS = ["doors", "oneWayDoors"];

/** The keys that a file of the first version is read without. */
const SHIFT_KEYS: readonly Step[] = [
  "exits",
  "notice",
  "rooms",
  "views",
  "alarms",
  "checks",
  "thief",
  "today",
  "options",
  "between",
];

/** The file's own keys may be typed in any letter case, and with spaces or dashes. */
const loosely = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** The part that a path leads to from another. */
export function follow(from: Part | undefined, ...path: Path): Part | undefined {
  return path.reduce((part, step) => {
    if (typeof step === "number") return itemsOf(part).at(step);
    const entries = part?.entries ?? [];
    const [wanted, plain] = typeof step === "string" ? [step, loosely] : [step.name, roomKey];
    return (
      entries.find(({ key }) => key === wanted) ?? entries.find(({ key }) => plain(key!) === plain(wanted))
    );
  }, from);
}

export const entriesAt = (from: Part | undefined, ...path: Path): Part[] =>
  follow(from, ...path)?.entries ?? [];

/** The lines of doors of a site or an option. */
export const doorLines = (scope: Part): Part[] => DOOR_KEYS.flatMap((key) => entriesAt(scope, key));

/** The lists of rooms in `today`, which may be by guards' names, in their order, or the first guard's alone. */
export function roundsIn(today: Part | undefined): Part[] {
  if (!today || today.isEmpty) return [];
  if (today.kind === "map" || today.items.some(({ kind }) => kind === "map")) return today.entries;
  const isList = ({ kind, text, isPlain }: Part): boolean =>
    kind === "list" || (isPlain && text.includes(","));
  return today.items.some(isList) ? today.items : [today];
}

export class SiteText {
  readonly top: Part;
  private readonly text: string;
  private readonly masked: string;
  private readonly shorthand: Shorthand;

  /** `site` is what the text holds. It does not follow the changes that are made here. */
  constructor(
    private readonly original: string,
    readonly site: Site,
  ) {
    this.text = original.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    ({ top: this.top, masked: this.masked } = readParts(this.text));
    const rooms = new Set(site.rooms.map(({ name }) => roomKey(name)));
    const shorthand = (this.shorthand = new Shorthand((name) => rooms.has(roomKey(name))));
    for (const scope of this.scopes) {
      for (const list of [follow(scope, "entrances"), follow(scope, "exits"), ...doorLines(scope)])
        shorthand.names(list);
      for (const round of roundsIn(follow(scope, "today"))) shorthand.names(round, true);
      for (const target of entriesAt(scope, "targets")) shorthand.lone(target, "loss");
      const guards = follow(scope, "guards");
      const team =
        scope === this.top
          ? guardsOf(site)
          : site.options?.find(({ name }) => name === scope.key)?.changes.guards;
      if (guards && team) shorthand.team(guards, team);
    }
  }

  /** The site itself and each of its options, which take the same keys. */
  get scopes(): Part[] {
    return [this.top, ...entriesAt(this.top, "options")];
  }

  at(path: Path): Part | undefined {
    return follow(this.top, ...path);
  }

  /** A value as it is typed. A list of two is a range. */
  typed(path: Path): string {
    const part = this.at(path);
    if (!part || part.isEmpty) return "";
    return part.kind === "text" ? part.text : part.items.map(({ text }) => text).join(" to ");
  }

  /** Whether one of the reader's notes is about the value at a path. */
  holds(path: Path, { line, column }: FileNote): boolean {
    let part = this.at(path);
    while (part && !part.source) part = part.parent;
    const offset = this.text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    return part !== undefined && offset >= part.source!.start && offset <= part.source!.end;
  }

  /** The part at a path. What is missing of the path is added. */
  make(path: Path): Part {
    if (path.some((step) => SHIFT_KEYS.includes(step))) this.useShiftRules();
    return path.reduce<Part>((part, step) => {
      const found = follow(part, step);
      if (found ?? typeof step === "number") return found!;
      // The long list of positions stays last.
      const last =
        part === this.top && part.items.length > 1 && part.items.at(-1)!.key === "positions" ? -1 : undefined;
      return part.add(typeof step === "object" ? step.name : step, {}, last);
    }, this.top);
  }

  /** Gives a path a value, or takes it away. */
  put(path: Path, data: Data | undefined): void {
    if (data === undefined) this.drop(this.at(path));
    else this.make(path).set(data);
  }

  /** Takes a part out, and with it each part round it that then says nothing. */
  drop(part: Part | undefined): void {
    if (!part) return;
    part.remove();
    if (part.parent!.isEmpty && !this.meansSomethingEmpty(part.parent!)) this.drop(part.parent);
  }

  /** Raises the file's version, so that it may hold the rules of a whole shift. */
  useShiftRules(): void {
    if (Number(this.typed(["formatVersion"])) === 1) this.put(["formatVersion"], "2");
  }

  /** The changed text. Nothing may be read or changed after this. */
  close(): string {
    this.shorthand.close();
    const text = patched(this.top, this.text, this.masked);
    if (text === this.text) return this.original;
    const mark = this.original.startsWith("\uFEFF") ? "\uFEFF" : "";
    return mark + (this.original.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  }

  private meansSomethingEmpty(part: Part): boolean {
    const needed = ["doors", "targets", "entrances"].map((key) => follow(this.top, key));
    return (
      needed.includes(part) ||
      this.scopes.some((scope) =>
        [
          scope,
          ...doorLines(scope),
          ...itemsOf(follow(scope, "guards")),
          ...roundsIn(follow(scope, "today")),
        ].includes(part),
      )
    );
  }
}
