// A site file has short ways to say things: `a, b` for a list, a lone amount for a target, a number for a team.
// Edits see only the long forms. Afterwards each is made short again, if it still can be.
import type { SiteGuard } from "@atsg/toolkit/site-file";
import { type Content, type Data, isBare, itemsOf, type Part } from "./yaml/part.js";

export class Shorthand {
  private readonly undoings: (() => void)[] = [];

  constructor(private readonly isRoom: (name: string) => boolean) {}

  /** Makes lists of the names in a value and in its items. A round of today's stays a list even if it has one room. */
  names(part: Part | undefined, isRound = false): void {
    if (part?.kind === "list") {
      for (const item of part.items) if (this.split(item).length > 1) this.list(item, () => spill(item));
    } else if (part?.kind === "text") this.list(part, () => {}, isRound ? 2 : 1);
  }

  /** Makes a map of a text that stands for the value of one key. */
  lone(part: Part, key: string): void {
    if (part.kind !== "text" || part.isEmpty) return;
    this.spellOut(part, { [key]: part.text }, () => shortenLone(part, key));
  }

  /** Makes a list of maps of a number of guards, or of their starts. `team` is what the part holds. */
  team(part: Part, team: readonly SiteGuard[]): void {
    const isCount = (part.kind === "text" || part.isEmpty) && team[0].start === undefined;
    // This is undone last, when it is known whether the team has changed.
    const { outline } = part;
    this.undoings.push(() => part.outline === outline || shortenTeam(part));
    if (isCount)
      this.spellOut(
        part,
        team.map(() => ({})),
        () => {},
      );
    else this.names(part);
    for (const guard of itemsOf(part)) this.lone(guard, "start");
  }

  /** Puts back all that has not changed as it was typed, and shortens the rest. */
  close(): void {
    for (const undo of this.undoings.splice(0).reverse()) undo();
  }

  private split({ kind, text, isPlain, isEmpty }: Part): string[] {
    if (kind !== "text" || isEmpty) return [];
    if (!isPlain || this.isRoom(text)) return [text];
    return text.split(",").flatMap((name) => name.trim() || []);
  }

  private list(part: Part, otherwise: () => void, least = 1): void {
    const most = part.isPlain && part.text.includes(",") ? Infinity : 1;
    this.spellOut(part, this.split(part), () => {
      const names = part.items.map(({ text }) => text);
      // A name that begins with a digit could be taken for a number of guards.
      const joins = names.every((name) => isBare(name) && /^\p{L}/u.test(name));
      const fits = names.length >= least && names.length <= most;
      if (joins && fits)
        Object.assign(part, { kind: "text", text: names.join(", "), isPlain: true, items: [] });
      else otherwise();
    });
  }

  private spellOut(part: Part, long: Data, shorten: () => void): void {
    const short: Content = { kind: part.kind, text: part.text, isPlain: part.isPlain, items: [] };
    const { outline } = part.set(long);
    this.undoings.push(() => (part.outline === outline ? Object.assign(part, short) : shorten()));
  }
}

function shortenLone(part: Part, key: string): void {
  if (part.items.length === 1 && part.items[0].key === key) part.copy(part.items[0]);
}

function shortenTeam(team: Part): void {
  if (team.kind !== "list") return;
  for (const guard of team.items) if (!guard.source?.items.length) shortenLone(guard, "start");
  const areFree = team.items.every(({ kind, isEmpty }) => kind === "map" && isEmpty);
  if (areFree && team.source?.style !== "block") team.set(String(team.items.length));
}

/** Puts the items of a list that stands in another list in its place. */
function spill(list: Part): void {
  const [first, ...others] = list.items;
  const [parent, at] = [list.parent!, list.parent!.items.indexOf(list)];
  if (at < 0) return;
  if (!first) return list.remove();
  others.forEach((item, index) => parent.push("", at + 1 + index).copy(item));
  list.copy(first);
}
