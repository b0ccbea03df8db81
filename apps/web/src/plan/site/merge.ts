// Carries the difference between two files that ATSG wrote over to the file that the user typed.
import { isMap, isScalar, isSeq, type Node, type YAMLMap, type YAMLSeq } from "yaml";
import { fieldOf, inPlaceOf, keyOf, removeFrom, roomOf } from "./yaml-nodes.js";

const areEqual = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Changes `own`, which means the same as `had`, to mean `wanted`. Whatever those two share stays as it was typed. */
export function mergeMaps(own: YAMLMap, had: YAMLMap, wanted: YAMLMap): void {
  const [before, after] = [had, wanted].map(
    ({ items }) => new Map(items.map((pair) => [String(pair.key), pair])),
  );
  const typed = new Map(own.items.map((pair) => [roomOf(pair.key), pair]));
  const gone = new Set<unknown>();
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [old, next] = [before.get(key), after.get(key)];
    if (areEqual(old?.value, next?.value)) continue;
    // Only the site's own keys are the same without their spaces. Two rooms may differ in just those.
    const pair = typed.get(roomOf(key)) ?? (/[a-z][A-Z]/.test(key) ? fieldOf(own, keyOf(key)) : undefined);
    if (!next) gone.add(pair);
    else if (pair) pair.value = merged(pair.value, old?.value, next.value);
    else own.items.push(next);
  }
  removeFrom(own, (pair) => gone.has(pair));
}

function merged(own: unknown, had: unknown, wanted: unknown): unknown {
  if (areEqual(had, wanted)) return own;
  // An empty mapping is written as {}, and lines that were added to it would share its one line.
  if (isMap(own) && isMap(had) && isMap(wanted) && own.items.length > 0) mergeMaps(own, had, wanted);
  else if (!(isSeq(own) && isSeq(had) && isSeq(wanted) && mergeLists(own, had, wanted)))
    return inPlaceOf(own, wanted as Node);
  return own;
}

/** Returns false if the list is typed in a way that cannot be followed. */
function mergeLists(own: YAMLSeq, had: YAMLSeq, wanted: YAMLSeq): boolean {
  const isFlat = [own, had, wanted].every(({ items }) => items.every((item) => isScalar(item)));
  if (isFlat && had.items.length !== wanted.items.length) {
    const left = [...wanted.items];
    removeFrom(own, (item) => {
      const at = left.findIndex((each) => roomOf(each) === roomOf(item));
      if (at >= 0) left.splice(at, 1);
      return at < 0;
    });
    own.items.push(...left);
    return true;
  }
  if (own.items.length !== had.items.length) return false;
  const kept = wanted.items.map((item, at) =>
    at < had.items.length ? merged(own.items[at], had.items[at], item) : item,
  );
  removeFrom(own, (item) => own.items.indexOf(item) >= kept.length);
  own.items = kept;
  return true;
}
