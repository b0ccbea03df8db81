// Small changes to a parsed YAML file that leave its comments in place.
import { roomKey } from "@atsg/toolkit/site-file";
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parseDocument,
  Scalar,
  visit,
  type YAMLMap,
  YAMLSeq,
} from "yaml";

/** Every value stays text, as it does for the command, so that a room called 007 keeps its name. */
export const readYaml = (text: string): Document =>
  parseDocument(text, { schema: "failsafe", uniqueKeys: false });

/** The room that a node names, in a form that is the same for all its spellings. */
export const roomOf = (node: unknown): string => roomKey(String(node));

/** The site's own keys may be typed in any letter case, and with spaces or dashes. */
export const keyOf = (node: unknown): string =>
  String(node)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** A lone value is a list of one. */
export const itemsOf = (value: unknown): unknown[] =>
  isSeq(value) ? value.items : isMap(value) || (isScalar(value) && value.value) ? [value] : [];

/** A mapping may also be typed as a list, with a dash before each key. */
export const mapsOf = (value: unknown): YAMLMap[] => itemsOf(value).filter((item) => isMap(item));

export const pairsOf = (value: unknown): Pair[] => mapsOf(value).flatMap(({ items }) => items);

export const fieldOf = (value: unknown, key: string): Pair | undefined =>
  pairsOf(value).find((pair) => keyOf(pair.key) === keyOf(key));

/** Without quotes, a comma would separate names, and `null` would be no name at all. */
export const quoting = (name: string): Pick<Scalar, "value" | "type"> => ({
  value: name,
  type: /[,:]|^(null|~|<<)$/i.test(name) ? Scalar.QUOTE_DOUBLE : undefined,
});

export const nameNode = (name: string): Scalar => Object.assign(new Scalar(name), quoting(name));

export const listNode = (items: unknown[]): YAMLSeq => Object.assign(new YAMLSeq(), { flow: true, items });

const joined = (...comments: (string | null | undefined)[]): string | undefined =>
  comments.filter(Boolean).join("\n") || undefined;

export function commentsIn(node: Document | Node): string[] {
  const comments = [node.commentBefore, node.comment];
  visit(node, { Node: (_, each) => void (each !== node && comments.push(each.commentBefore, each.comment)) });
  return comments.filter((comment): comment is string => Boolean(comment));
}

/** Gives `node` all the comments of the node that it replaces. */
export function inPlaceOf(old: unknown, node: Node): Node {
  if (!isNode(old)) return node;
  const { commentBefore } = old;
  return Object.assign(node, {
    commentBefore,
    comment: joined(...commentsIn(old).slice(commentBefore ? 1 : 0)),
  });
}

/** Takes items out of a list or a mapping. A comment beside one goes with it, and one above it stays. */
export function removeFrom(collection: YAMLMap | YAMLSeq, goes: (item: unknown) => boolean): void {
  let above: string | undefined;
  collection.items = collection.items.filter((item) => {
    const head = (isMap(collection) ? (item as Pair).key : item) as Node;
    if (goes(item)) {
      above = joined(above, head.commentBefore);
      return false;
    }
    if (above) [head.commentBefore, above] = [joined(above, head.commentBefore), undefined];
    return true;
  });
  if (above) collection.comment = joined(above, collection.comment);
}

/** Takes keys out of a mapping, however it is typed. */
export function removePairs(value: unknown, goes: (pair: Pair) => boolean): void {
  for (const map of mapsOf(value)) removeFrom(map, (pair) => goes(pair as Pair));
  if (isSeq(value)) removeFrom(value, (item) => isMap(item) && item.items.length === 0);
}
