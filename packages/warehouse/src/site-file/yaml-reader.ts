import { nearestName } from "@atsg/core/formats";
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  Scalar,
  visit,
  type YAMLError,
} from "yaml";
import { type FileNote, quote } from "./notes.js";

/** More faults than this mean that the file is no site at all, and reading stops. */
const MAX_FAULTS = 100;

/** Aliases let a short file repeat a long list many times, so the values read are counted. */
const MAX_VALUES = 500_000;

/** The tags of YAML 1.2 that say only what a value is anyway. */
const STANDARD_TAG = /^(!|tag:yaml.org,2002:(str|int|float|seq|map))$/;

/** A value in the file. `node` is missing where a key has no value. */
export interface Value {
  readonly node?: Node;
  /** Where in the text to point a message about it. */
  readonly offset: number;
}

/** A key and its value. */
export interface Entry extends Value {
  readonly key: string;
  readonly keyOffset: number;
}

/** Ends the reading early. The last fault says why. */
export class GiveUp extends Error {}

/**
 * Walks a YAML file and collects its faults, so that all of them can be shown at once. Every plain value
 * stays text: YAML's own guesses would turn a room called 007 into the number 7.
 */
export class YamlReader {
  readonly faults: FileNote[] = [];
  readonly warnings: FileNote[] = [];
  /** How many of the faults say only that a part of the site is missing. */
  lacks = 0;
  /** Whether the file says that it is of version 1. */
  isFirstVersion = false;
  private readonly lines = new LineCounter();
  private readonly aliased = new Map<Node, Node>();
  private valueCount = 0;

  /** The file's top value. Gives up if the text is not YAML. */
  open(source: string): Value {
    // Text pasted from a page or a word processor has spaces that YAML does not take for indentation.
    const text = source
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .replaceAll("\u00a0", " ");
    const options = {
      schema: "failsafe",
      uniqueKeys: false,
      prettyErrors: false,
      lineCounter: this.lines,
    } as const;
    const document = parseDocument(text, options);
    for (const error of document.errors) {
      // One slip often causes several errors on its line.
      if (this.faults.at(-1)?.line !== this.note(error.pos[0], "").line)
        this.fault(error.pos[0], syntaxFault(error));
    }
    if (this.faults.length > 0) throw new GiveUp();
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) {
          const original = anchors.get(node.source);
          if (original) this.aliased.set(node, original);
          else
            this.fault(
              node.range?.[0] ?? 0,
              `*${node.source} refers to nothing above it; put a name that starts with * in quotes`,
            );
        } else if (node.anchor) anchors.set(node.anchor, node);
        // A tag would be dropped in silence, and with it a name such as !vault.
        if (node.tag && !STANDARD_TAG.test(node.tag)) {
          const tag = node.tag.replace("tag:yaml.org,2002:", "!!");
          const offset = text.lastIndexOf("!", node.range?.[0]);
          this.fault(
            offset,
            `YAML reads ${tag} as a tag, which a site has no use for; put a name that starts with ! in quotes`,
          );
        }
      },
    });
    if (this.faults.length > 0) throw new GiveUp();
    return this.value(document.contents, 0);
  }

  /** Records a fault. It returns nothing, which stands for the value that could not be read. */
  fault(offset: number, message: string): undefined {
    if (this.faults.length === MAX_FAULTS)
      this.giveUp(offset, `reading stops here, after ${MAX_FAULTS} faults`);
    this.faults.push(this.note(offset, message));
  }

  /** Records that a part of the site is missing, as it is while the site is being drawn. */
  lack(offset: number, message: string): undefined {
    this.fault(offset, message);
    this.lacks++;
  }

  giveUp(offset: number, message: string): never {
    this.faults.push(this.note(offset, message));
    throw new GiveUp();
  }

  warn(offset: number, message: string): void {
    if (this.warnings.length < MAX_FAULTS) this.warnings.push(this.note(offset, message));
  }

  /** Records that a value is not what it must be. */
  mismatch(value: Value, what: string, expected: string): undefined {
    const text = textOf(value);
    if (text && isEmpty(value) && expected.includes("name"))
      return this.fault(
        value.offset,
        `${what} is ${text}, which YAML reads as nothing, but must be ${expected}; put a name like this in quotes`,
      );
    const found = isEmpty(value)
      ? "empty"
      : text !== undefined
        ? quote(text)
        : isSeq(value.node)
          ? "a list"
          : "a set of keys";
    return this.fault(value.offset, `${what} is ${found}, but must be ${expected}`);
  }

  /** The items of a list. A lone value is a list of one. */
  items(value: Value): Value[] {
    if (isSeq(value.node)) return value.node.items.map((item) => this.value(item, value.offset));
    return isEmpty(value) ? [] : [value];
  }

  /** The keys and values of a mapping, which may also be typed with a dash before each key. */
  entries(value: Value, what: string, expected: string): Entry[] {
    return this.items(value).flatMap((item) => {
      if (!isMap(item.node))
        return this.mismatch(item, item === value ? what : `an item of ${what}`, expected) ?? [];
      return item.node.items.flatMap((pair) => this.entry(pair.key, pair.value, item.offset) ?? []);
    });
  }

  /**
   * A mapping's values by their known keys, which may be typed in any letter case and with spaces or dashes.
   * Those among them that are `later` came with version 2 of the file.
   */
  fields<Key extends string>(
    value: Value,
    what: string,
    keys: readonly Key[],
    later: readonly Key[] = [],
  ): Partial<Record<Key, Entry>> {
    const current = this.isFirstVersion ? keys.filter((key) => !later.includes(key)) : keys;
    const fields: Partial<Record<Key, Entry>> = {};
    for (const entry of this.entries(value, what, `a set of keys, such as "${keys[0]}: …"`)) {
      const key = keys.find((known) => plain(known) === plain(entry.key));
      if (!key) this.unknownKey(entry, what, current);
      else if (!current.includes(key))
        this.warn(
          entry.keyOffset,
          `${key} is ignored, since the file says "formatVersion: 1"; write 2 there to use it`,
        );
      else if (fields[key]) this.fault(entry.keyOffset, `${key} is given twice in ${what}`);
      else fields[key] = entry;
    }
    return fields;
  }

  /** One key of a mapping, without a word about the others. */
  peek(value: Value, key: string): Entry | undefined {
    const faultsBefore = this.faults.length;
    const entry = this.entries(value, "the site", "a set of keys").find(
      (each) => plain(each.key) === plain(key),
    );
    this.faults.length = faultsBefore;
    return entry;
  }

  private unknownKey(entry: Entry, what: string, keys: readonly string[]): void {
    const { key, keyOffset } = entry;
    const meant = nearestName(key, keys);
    const unknown = `${quote(key)} is not a key of ${what}`;
    // Between braces, YAML reads "loss: 1,000" as a loss of 1 and a key called 000.
    if (/^\d/.test(key) && isEmpty(entry)) {
      if (
        this.faults.at(-1)?.message !== COMMA_IN_NUMBER ||
        this.faults.at(-1)?.line !== this.note(keyOffset, "").line
      ) {
        this.fault(keyOffset, COMMA_IN_NUMBER);
      }
    } else if (meant) this.fault(keyOffset, `${unknown}; did you mean "${meant}"?`);
    else if (key !== "$schema")
      this.warn(keyOffset, `${unknown}, and is ignored; its keys are ${keys.join(", ")}`);
  }

  private entry(keyNode: unknown, valueNode: unknown, fallback: number): Entry | undefined {
    const keyValue = this.value(keyNode, fallback);
    const [key, keyOffset] = [textOf(keyValue), keyValue.offset];
    if (!key || isEmpty(keyValue)) return this.mismatch(keyValue, "a key", "a name");
    if (key === "<<" && isPlain(keyValue))
      return this.fault(
        keyOffset,
        "merging with << is not read; write the keys out, or put a name like this in quotes",
      );
    const value = this.value(valueNode, keyOffset);
    // Without a space after the colon, YAML reads "loss:100" as one key.
    const glued = !valueNode && isPlain(keyValue) && /^([^:]+):(.+)$/.exec(key);
    if (glued) return { key: glued[1].trim(), keyOffset, node: new Scalar(glued[2]), offset: keyOffset };
    return { ...value, key, keyOffset, ...(isEmpty(value) && { offset: keyOffset }) };
  }

  private value(found: unknown, fallback: number): Value {
    const node = (found ?? undefined) as Node | undefined;
    const offset = node?.range?.[0] ?? fallback;
    if (++this.valueCount > MAX_VALUES) {
      this.giveUp(
        offset,
        `a site file may have ${MAX_VALUES.toLocaleString("en")} values, counting those that aliases repeat`,
      );
    }
    return { node: node && (this.aliased.get(node) ?? node), offset };
  }

  private note(offset: number, message: string): FileNote {
    const { line, col } = this.lines.linePos(offset);
    return line === 0 ? { line: 1, column: 1, message } : { line, column: col, message };
  }
}

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

const COMMA_IN_NUMBER = "a comma splits this number in two; write 1000000 or 2.5, without commas";

/** A single value's text, without stray spaces. */
export function textOf({ node }: Value): string | undefined {
  if (!isScalar(node)) return undefined;
  return typeof node.value === "string" ? node.value.replace(/\s+/g, " ").trim() : "";
}

/** A part of a value's text, as a value at the same place. */
export function withText({ offset }: Value, text: string): Value {
  return { node: new Scalar(text), offset };
}

/** Whether a value is text that was typed without quotes. */
export function isPlain({ node }: Value): boolean {
  return isScalar(node) && (node.type ?? Scalar.PLAIN) === Scalar.PLAIN && !node.tag?.endsWith("str");
}

/** Whether a value is left out, or is YAML's or JSON's word for nothing. */
export function isEmpty(value: Value): boolean {
  return !value.node || (isPlain(value) && ["", "~", "null", "Null", "NULL"].includes(textOf(value) ?? ""));
}

/** Whether a value is a set of keys. */
export function hasKeys({ node }: Value): boolean {
  return isMap(node);
}

/** Whether a value is a list in brackets or with dashes. */
export function isList({ node }: Value): boolean {
  return isSeq(node);
}

/** The parser's messages, in plainer words for the usual slips. */
function syntaxFault({ code, message }: YAMLError): string {
  if (code === "MULTIPLE_DOCS") return "a second document starts here, but a file holds one site";
  if (code === "TAB_AS_INDENT") return "this line is indented with a tab; YAML needs spaces";
  if (code === "RESOURCE_EXHAUSTION") return "the file is nested too deeply";
  const unclosed = /end with a ([\]}])/.exec(message);
  if (unclosed) return `a closing ${unclosed[1]} is missing here or on the line above`;
  if (code === "BLOCK_AS_IMPLICIT_KEY" || code === "MULTILINE_IMPLICIT_KEY") {
    return 'expected "key: value"; check the indentation and the space after each colon, and put quotes round a name with a colon';
  }
  return `not valid YAML: ${message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
}
