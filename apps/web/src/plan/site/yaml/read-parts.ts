import { type CST, isAlias, isCollection, isMap, isPair, isScalar, type Node, parseDocument } from "yaml";
import { Part, type Source } from "./part.js";

/** Aliases let a short file repeat a value beyond counting. Past this many characters, they are not followed. */
const MOST_REPEATED = 4_000_000;

const MARKS = new Set(["seq-item-ind", "explicit-key-ind", "anchor", "tag"]);

/** A file's top part, and its text with each # that begins no comment blotted out. The text must be valid YAML. */
export function readParts(text: string): { top: Part; masked: string } {
  const options = { schema: "failsafe", uniqueKeys: false, keepSourceTokens: true } as const;
  const { contents } = parseDocument(text.replaceAll("\u00a0", " "), options);
  const anchors = new Map<string, Part>();
  let [masked, repeated] = [text, 0];

  const rangeOf = (node: Node): [number, number] => {
    const [from, to] = node.range!;
    const typed = text.slice(from, to).trimEnd();
    const end = from + typed.length;
    if (isScalar(node) && typed.includes("#"))
      masked = masked.slice(0, from) + typed.replaceAll("#", "_") + masked.slice(end);
    return [from, end];
  };

  const readValue = (
    part: Part,
    node: Node | null,
    place: Pick<Source, "start" | "lead" | "keyRange">,
  ): void => {
    let { lead } = place;
    if (lead !== undefined && (node?.anchor ?? node?.tag))
      lead += /^( +[&!][^\s,\]}]*)*/.exec(text.slice(lead, node.range![0] + 1))![0].length;
    const isMissing = !node || node.range![0] === node.range![1];
    const gap = lead ?? place.keyRange?.[1] ?? place.start;
    const [from, to] = isMissing ? [gap, gap] : rangeOf(node);
    const marks = isCollection(node) ? marksOf(node.srcToken) : [];
    const style = isCollection(node) && node.srcToken ? (node.flow ? "flow" : "block") : undefined;
    let anchor: Part | undefined;
    if (isScalar(node)) Object.assign(part, { text: textOf(node), isPlain: node.type === "PLAIN" });
    else if (isCollection(node)) readItems(part, node, marks, from);
    else if (isAlias(node) && repeated < MOST_REPEATED && (anchor = anchors.get(node.source)))
      repeated += part.copy(anchor).outline.length;
    const end = style === "block" ? part.items.at(-1)!.source!.end : to;
    const commas = marks.filter(({ type }) => type === "comma").map(({ offset }) => offset);
    part.source = { ...contentOf(part), ...place, lead, from, end, style, commas, anchor };
    if (node?.anchor) anchors.set(node.anchor, part);
  };

  const readItems = (
    part: Part,
    node: Node & { items: unknown[] },
    marks: CST.SourceToken[],
    from: number,
  ): void => {
    part.kind = isMap(node) ? "map" : "list";
    const openers = marks.filter(({ type }) => MARKS.has(type));
    let [after, next] = [from, 0];
    for (const item of node.items) {
      const head = (isPair(item) ? item.key : item) as Node;
      while (next < openers.length && openers[next].offset < after) next++;
      const opener = openers.at(next);
      const start = Math.min(opener?.offset ?? Infinity, head.range![0]);
      const child = new Part(part, isPair(item) ? textOf(head) : undefined);
      part.items.push(child);
      if (isPair(item)) {
        const colon = item.srcToken?.sep?.find(({ type }) => type === "map-value-ind");
        // Without a space after the colon, YAML reads "loss:100" as one key.
        const glued = !colon && /^([^:]+):(.+)$/.exec(child.key!);
        if (glued && isScalar(head) && head.type === "PLAIN")
          [child.key, child.text] = [glued[1].trim(), glued[2]];
        readValue(child, item.value as Node | null, {
          start,
          lead: colon && colon.offset + 1,
          keyRange: rangeOf(head),
        });
      } else readValue(child, head, { start, lead: opener?.type === "seq-item-ind" ? start + 1 : undefined });
      after = child.source!.end;
    }
  };

  const top = new Part();
  readValue(top, contents, { start: contents!.range[0] });
  return { top, masked };
}

const textOf = (node: Node): string => (isScalar(node) ? String(node.value).replace(/\s+/g, " ").trim() : "");

const contentOf = ({
  key,
  kind,
  text,
  isPlain,
  items,
}: Part): Pick<Source, "key" | "kind" | "text" | "isPlain" | "items"> => ({
  key,
  kind,
  text,
  isPlain,
  items,
});

/** The dashes, commas and the like that stand before a collection's items. */
function marksOf(token: CST.Token | undefined): CST.SourceToken[] {
  return token && "items" in token ? token.items.flatMap(({ start }) => start) : [];
}
