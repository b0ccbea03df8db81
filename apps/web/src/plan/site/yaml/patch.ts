// Writes a changed tree back into the text that it was read from. What has not changed is not touched.
import { isBare, type Part, type Source } from "./part.js";

/** Stands where something was taken out, until it is known whether its line has anything else on it. */
const GONE = "\0";

/** The text of `top`, given the text that `readParts` read it from, and the `masked` one that it returned. */
export function patched(top: Part, text: string, masked: string): string {
  const patch = new Patch(text, masked);
  patch.part(top, false);
  return patch.apply();
}

class Patch {
  private readonly cuts: { from: number; to: number; insert: string }[] = [];
  /** The parts that still stand where they were typed, so that an alias can refer to them. */
  private readonly standing = new Set<Part>();
  private readonly isJson: boolean;
  private readonly padding: string;

  constructor(
    private readonly text: string,
    private readonly masked: string,
  ) {
    this.isJson = /^\s*\{\s*"/.test(text);
    this.padding = /\{[^\s}]/.test(text) ? "" : " ";
  }

  apply(): string {
    let [result, done] = ["\n", 0];
    for (const { from, to, insert } of this.cuts.sort(
      (one, other) => one.from - other.from || one.to - other.to,
    )) {
      result += this.text.slice(done, from) + insert;
      done = Math.max(done, to);
    }
    return (result + this.text.slice(done))
      .replace(/\n *\0[ \0]*(?=\n|$)/g, "")
      .replace(/(?<=^ *(- +)+)\0\n *(?=[^\s#])/gm, "")
      .replace(/ *\0+(?=\n|$)|\0/g, "")
      .slice(1);
  }

  part(part: Part, inFlow: boolean): void {
    const source = part.source!;
    const { keyRange, anchor, style } = source;
    const isSame = anchor
      ? this.standing.has(anchor) && part.outline === anchor.outline
      : part.kind === source.kind &&
        part.text === source.text &&
        (part.kind !== "text" || part.isPlain === source.isPlain);
    this.standing.add(part);
    // A key without a colon has no place for a value.
    if (keyRange && source.lead === undefined) {
      if (!isSame || part.key !== source.key) this.cut(...keyRange, this.inline(part));
      return;
    }
    if (keyRange && part.key !== source.key) this.cut(...keyRange, this.keyOf(part));
    const kept = anchor ? [] : part.items.filter((item) => item.source);
    if (!isSame) this.replace(part, inFlow);
    else if (anchor) return;
    else if (kept.length === source.items.length && kept.length === part.items.length)
      for (const item of kept) this.part(item, style !== "block");
    else if (style === "block" && part.items.length > 0) this.lines(part);
    else if (style === "flow" && kept.length > 0) this.brackets(part);
    else this.replace(part, inFlow);
  }

  /** Puts a whole new value in place of the old. */
  private replace(part: Part, inFlow: boolean): void {
    const { start, lead, from, end, style, items } = part.source!;
    const indent = this.column(start) + 2;
    const isSpread = !inFlow && spreads(part);
    if (style === "block") {
      if (!isSpread) this.cut(lead!, lead!, ` ${this.value(part, false)}`);
      for (const item of items) this.dropLines(item.source!);
    } else if (isSpread) this.cut(this.spacesBefore(from), end, GONE + this.commentsIn(from, end));
    else
      this.cut(from, end, (from === end ? " " : "") + this.value(part, inFlow) + this.commentsIn(from, end));
    if (isSpread) this.append(end, part.items.map((item) => this.line(item, indent)).join(""));
  }

  /** Changes the items of a collection that has each on a line. */
  private lines({ items, source }: Part): void {
    const [first, last] = [source!.items[0].source!, source!.items.at(-1)!.source!];
    const present = new Set(items);
    for (const item of source!.items) if (!present.has(item)) this.dropLines(item.source!);
    let after = last.end;
    for (const item of items) {
      if (!item.source) this.append(after, this.line(item, this.column(first.start)));
      else {
        this.part(item, false);
        after = item.source.end;
      }
    }
  }

  /** Lines that have a comment become comments themselves: alone, it would seem to be about their neighbours. */
  private dropLines({ start, end }: Source): void {
    const to = this.lineEnd(end);
    const margin = new RegExp(`\\n {0,${this.column(start)}}(?! *(#|\\n))`, "g");
    const hasComment = this.masked.slice(start, to).includes("#");
    this.cut(start, to, hasComment ? `# ${this.text.slice(start, to).replace(margin, "$&# ")}` : GONE);
  }

  /** Changes the items between brackets, of which at least one stays. */
  private brackets({ items, source }: Part): void {
    const { commas, items: old } = source!;
    const hasLastComma = commas.length === old.length;
    let isAfterKept = false;
    for (const [at, item] of old.entries()) {
      const { start, end } = item.source!;
      const comma = commas.at(at);
      const place = items.indexOf(item);
      const hasLine = this.text[this.spacesBefore(start) - 1] === "\n";
      if (place < 0) {
        const takesSpaceBefore = isAfterKept && !hasLine;
        this.cut(
          takesSpaceBefore ? this.spacesBefore(start) : start,
          end,
          GONE + this.commentsIn(start, end),
        );
        if (comma !== undefined)
          this.cut(comma, takesSpaceBefore ? comma + 1 : this.spacesAfter(comma + 1), GONE);
        continue;
      }
      isAfterKept = true;
      this.part(item, true);
      const commaAfter = (index: number): string => (index < items.length - 1 || hasLastComma ? "," : "");
      if (comma === undefined) this.cut(end, end, commaAfter(place));
      else if (!commaAfter(place)) this.cut(comma, comma + 1, "");
      const next = comma === undefined ? end : comma + 1;
      const endsLine = /^ *(#|$)/.test(this.masked.slice(next, this.lineEnd(next)));
      const gap = hasLine ? `\n${" ".repeat(this.column(start))}` : " ";
      for (let index = place + 1; index < items.length && !items[index].source; index++) {
        const to = hasLine && endsLine ? this.lineEnd(next) : next;
        this.cut(to, to, gap + this.inline(items[index]) + commaAfter(index));
      }
    }
  }

  /** The comments within a stretch of brackets that is about to go, each with the end of its line. */
  private commentsIn(from: number, to: number): string {
    return [...this.masked.slice(from, to).matchAll(/#.*/g)]
      .map(([comment]) => ` ${comment}\n${" ".repeat(this.column(from))}`)
      .join("");
  }

  private line(part: Part, indent: number): string {
    const head = `\n${" ".repeat(indent)}${part.key === undefined ? "-" : `${this.keyOf(part)}:`}`;
    if (!spreads(part)) return `${head} ${this.value(part, false)}`;
    return head + part.items.map((item) => this.line(item, indent + 2)).join("");
  }

  private inline(part: Part): string {
    return part.key === undefined ? this.value(part, true) : `${this.keyOf(part)}: ${this.value(part, true)}`;
  }

  private value({ kind, text, isPlain, isEmpty, items }: Part, inFlow: boolean): string {
    if (kind === "text") {
      const isNumber = /^-?\d/.test(text) && String(Number(text)) === text;
      const needsNoQuotes = this.isJson ? isNumber : isPlain && (!inFlow || isBare(text));
      return isEmpty || needsNoQuotes ? text : JSON.stringify(text);
    }
    const inner = items.map((item) => this.inline(item)).join(", ");
    return kind === "list" ? `[${inner}]` : inner ? `{${this.padding}${inner}${this.padding}}` : "{}";
  }

  private keyOf({ key }: Part): string {
    return isBare(key!) && !this.isJson ? key! : JSON.stringify(key);
  }

  private cut(from: number, to: number, insert: string): void {
    this.cuts.push({ from, to, insert });
  }

  /** Adds text at the end of the line that an offset is on. */
  private append(offset: number, insert: string): void {
    this.cut(this.lineEnd(offset), this.lineEnd(offset), insert);
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  private column(offset: number): number {
    return offset === 0 ? 0 : offset - this.text.lastIndexOf("\n", offset - 1) - 1;
  }

  private spacesBefore(offset: number): number {
    while (/[ \t]/.test(this.text[offset - 1] ?? "")) offset--;
    return offset;
  }

  /** A comment needs the space before it. */
  private spacesAfter(offset: number): number {
    let end = offset;
    while (this.text[end] === " ") end++;
    return this.text[end] === "#" ? offset : end;
  }
}

/** A new collection of collections has a line for each. */
function spreads({ key, items, isSpread }: Part): boolean {
  return key !== undefined && items.length > 0 && (isSpread || items.every(({ kind }) => kind !== "text"));
}
