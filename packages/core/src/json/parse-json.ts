import {
  findNodeAtLocation,
  getNodePath,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { InputError } from "../errors.js";

/** The keys and indices that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A JSON text's value, which still knows where its parts were written. */
export interface JsonDocument {
  readonly value: unknown;
  /** Names a part for a message, such as `line 7: graphConfig.edges[12].to`. It is slow: call it only for a fault. */
  place(path: JsonPath): string;
}

/** How strictly to read. */
export interface JsonOptions {
  /**
   * Lets the last of two equal keys win, instead of refusing the file. Use it for large files that
   * programs write: the check needs a syntax tree, which takes up to 50 times the memory of the text.
   */
  readonly allowRepeatedKeys?: boolean;
}

/** Reads JSON, with comments and trailing commas allowed. An `InputError` gives the line and the cause. */
export function parseJson(source: string, { allowRepeatedKeys = false }: JsonOptions = {}): JsonDocument {
  const text = source.replace(/^\uFEFF/, "");
  let root: Node | undefined;
  const tree = (): Node => (root ??= syntaxTree(text));
  const place = (path: JsonPath): string => {
    const node = withinStack(() => findNodeAtLocation(tree(), [...path]));
    return (node ? `line ${lineAt(text, node.offset)}: ` : "") + pathName(path);
  };
  if (!allowRepeatedKeys) withinStack(() => refuseRepeatedKeys(tree(), text));
  try {
    return { value: JSON.parse(text), place };
  } catch {
    // The built-in parser is much faster, but takes no comments and does not say where it stopped.
    return { value: withinStack((): unknown => getNodeValue(tree())), place };
  }
}

/** The lenient parser is recursive, so thousands of nested brackets overflow the stack. */
function withinStack<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new InputError("the JSON is nested too deeply") : error;
  }
}

function syntaxTree(text: string): Node {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (root && errors.length === 0) return root;
  if (text.trim() === "") throw new InputError("the file is empty");
  const { error, offset, length } = errors[0];
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  const code = printParseErrorCode(error);
  if (code === "EndOfFileExpected") throw new InputError(`${place}: more follows the first JSON value`);
  if (offset + length >= text.trimEnd().length) {
    throw new InputError(`${place}: the file ends in the middle of its JSON; is it truncated?`);
  }
  const cause = code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 30)));
  throw new InputError(`${place}: not valid JSON: ${cause} at ${found}`);
}

function refuseRepeatedKeys(node: Node, text: string): void {
  const keys = new Set<unknown>();
  for (const child of node.children ?? []) {
    if (child.type === "property" && child.children) {
      const [key, value] = child.children;
      if (keys.has(key.value)) {
        throw new InputError(
          `line ${lineAt(text, key.offset)}: ${pathName(getNodePath(value))} is given twice`,
        );
      }
      keys.add(key.value);
    }
    refuseRepeatedKeys(child, text);
  }
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function pathName(path: JsonPath): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^\w+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return path.map(step).join("").replace(/^\./, "") || "the file";
}
