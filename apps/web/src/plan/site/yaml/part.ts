// A YAML file as a tree that can be changed, and that remembers where each of its parts was typed.

/** What can be put into a file. Every value is text, as it is for the site's reader. */
export type Data = string | readonly Data[] | { readonly [key: string]: Data };

/** The value of a part: one text, or the items of a list or a map. */
export interface Content {
  kind: "text" | "list" | "map";
  text: string;
  /** Whether the text stands without quotes. */
  isPlain: boolean;
  items: Part[];
}

/** Where a part stands in the file's text, and what it held there. */
export interface Source extends Readonly<Content> {
  readonly key?: string;
  readonly keyRange?: readonly [number, number];
  /** Where the part begins, with its key or dash. */
  readonly start: number;
  /** Just after its colon or dash, if it has one. */
  readonly lead?: number;
  /** Where its value begins, and where both end. */
  readonly from: number;
  readonly end: number;
  /** How its items are set out: on lines, in brackets, or neither. */
  readonly style?: "block" | "flow";
  /** In brackets, the commas between its items. */
  readonly commas: readonly number[];
  /** The part that it repeats, if it is an alias. */
  readonly anchor?: Part;
}

/** Text that YAML reads as itself without quotes, also between brackets. */
export const isBare = (text: string): boolean =>
  /^(-?\.?\p{N}|\p{L})[\p{L}\p{N}\p{M} ._%'’()/+&-]*$/u.test(text) && !/^null$| $/i.test(text);

/** A value in the file, with its key if it is an entry of a map. */
export class Part implements Content {
  kind: Content["kind"] = "text";
  text = "";
  isPlain = true;
  items: Part[] = [];
  /** Whether it is written with a line for each item, if it is new. */
  isSpread = false;
  source?: Source;

  constructor(
    readonly parent?: Part,
    public key?: string,
  ) {}

  get isEmpty(): boolean {
    return this.kind === "text" ? this.isPlain && /^(|~|null)$/i.test(this.text) : this.items.length === 0;
  }

  /** The entries of a map, which may also be typed as a list with a dash before each key. */
  get entries(): Part[] {
    return this.kind === "list" ? this.items.flatMap((item) => item.entries) : this.items;
  }

  /** Equal for two parts exactly if they hold the same. */
  get outline(): string {
    if (this.kind === "text") return JSON.stringify(this.text);
    return `${this.kind}(${this.items.map((item) => JSON.stringify(item.key ?? "") + item.outline).join()})`;
  }

  /** A list keeps the items that it has, as far as they go, and with them their lines and comments. */
  set(data: Data): this {
    if (typeof data === "string") {
      if (this.kind !== "text" || this.text !== data || this.isEmpty)
        Object.assign(this, { kind: "text", text: data, isPlain: isBare(data), items: [] });
    } else if (Array.isArray(data)) {
      const own = this.kind === "list" ? this.items : [];
      const items = (data as Data[]).map((item, at) => (own.at(at) ?? new Part(this)).set(item));
      Object.assign(this, { kind: "list", text: "", items });
    } else {
      const items = Object.entries(data).map(([key, item]) => new Part(this, key).set(item));
      Object.assign(this, { kind: "map", text: "", items });
    }
    return this;
  }

  /** Takes on the value of another part, which may be one of its own items. */
  copy({ kind, text, isPlain, items }: Content): this {
    return Object.assign(this, {
      kind,
      text,
      isPlain,
      items: items.map((item) => new Part(this, item.key).copy(item)),
    });
  }

  /** Adds an item to a list, at its end unless it is given a place. A lone value is a list of one. */
  push(data: Data, at?: number): Part {
    if (this.kind !== "list") {
      const items = this.isEmpty ? [] : [new Part(this).copy(this)];
      Object.assign(this, { kind: "list", text: "", items });
    }
    const item = new Part(this).set(data);
    this.items = this.items.toSpliced(at ?? this.items.length, 0, item);
    return item;
  }

  /** Adds an entry to a map, at its end unless it is given a place. */
  add(key: string, data: Data, at?: number): Part {
    if (this.kind === "list" && !this.isEmpty) return this.push({}).add(key, data);
    if (this.kind !== "map") this.set({});
    const entry = new Part(this, key).set(data);
    this.items = this.items.toSpliced(at ?? this.items.length, 0, entry);
    return entry;
  }

  remove(): void {
    this.parent!.items = this.parent!.items.filter((item) => item !== this);
  }
}

/** The items of a list. A lone map is a list of one, and an item such as `a, b` is two. */
export function itemsOf(part: Part | undefined): Part[] {
  if (part?.kind === "map") return [part];
  return part?.items.flatMap((item) => (item.kind === "list" ? item.items : item)) ?? [];
}
