// What the heading of a column means. A GeoJSON property and a GraphML key are headings too.
import { InputError } from "@atsg/core";
import { listed } from "../../wording/numbers.js";

/** A unit, with its size in minutes, in metres, or in the currency. */
export interface Unit {
  readonly kind: "time" | "length" | "money";
  readonly size: number;
}

const UNITS: readonly (readonly [RegExp, Unit])[] = [
  [/^min(ute)?s?$/, { kind: "time", size: 1 }],
  [/^s(ec(ond)?s?)?$/, { kind: "time", size: 1 / 60 }],
  [/^h((ou)?rs?)?$/, { kind: "time", size: 60 }],
  [/^(m|met(re|er)s?)$/, { kind: "length", size: 1 }],
  [/^(km|kilomet(re|er)s?)$/, { kind: "length", size: 1000 }],
  [/^(ft|feet)$/, { kind: "length", size: 0.3048 }],
  [/^(yds?|yards)$/, { kind: "length", size: 0.9144 }],
  [/^(mi|miles?)$/, { kind: "length", size: 1609.344 }],
  [/^(k|000s?|thousands?)$/, { kind: "money", size: 1e3 }],
  [/^(mn|millions?)$/, { kind: "money", size: 1e6 }],
];

/** The unit that a word in lower case names. */
export function unitOf(word: string): Unit | undefined {
  return UNITS.find(([names]) => names.test(word))?.[1];
}

const PLACE = "(room|area|place|location|node|point|zone|junction|door|name)";

/** Words that add nothing to a heading's meaning. */
const FILLER = /^(in|the|is|an|approx|est|estimated|gbp|eur|usd|chf|pln|aud|cad|hh|mm|ss|yes|y\/n)$/;

/**
 * By meaning, the usual headings as `wordsOf` gives them. The most telling come first: a column called "loss" is
 * taken before one called "value", and only two equally telling headings are ambiguous.
 */
const WALK_HEADINGS = {
  from: [`(from|source|origin|u)( ${PLACE})?( id)?`, `start( ${PLACE})?( id)?|${PLACE} (a|1|from)`],
  to: [`(to|target|destination|dest|v)( ${PLACE})?( id)?`, `end( ${PLACE})?( id)?|${PLACE} (b|2|to)`],
  minutes: [
    "(walk(ing)? )?(time|duration)( #time)?|(walk(ing)? )?#time|(time )?to walk( #time)?",
    "travel( time)?( #time)?",
  ],
  metres: ["(walk(ing)? )?(length|distance|dist|len)( #length)?|(walk )?#length"],
  oneWay: ["one ?way"],
  street: ["name"],
  geometry: ["geometry|wkt"],
} as const;

const ROOM_HEADINGS = {
  name: [`((room|area|place|target) )?name|room`, "area|place|location|target", "zone|label|title"],
  id: [`(${PLACE} )?(id|code|number|no)|osmid|node`],
  loss: ["(\\w+ )?loss(es)?( .*)?", "(\\w+ )?(value|worth|damage)( .*)?", "cost( .*)?"],
  gain: ["(\\w+ )*gain( .*)?", "(resale|street) value( .*)?|(value|worth) to thief( .*)?"],
  takes: [
    "(takes|(time )?to steal|(theft|steal|attack)( time| duration| takes)?|time of theft)( #time)?",
    "(time|duration)( #time)?|#time",
  ],
  entrance: ["entrance|entry( point)?|way"],
  exit: ["exit( point)?|way out"],
  kind: ["type|kind|role"],
  hours: ["((open|opening|present|risk|at risk) )?hours|between|when|present"],
  opens: ["(\\w+ )*from", "opens?|start( time)?"],
  closes: ["(\\w+ )*(until|till|to)", "closes?|end( time)?"],
  latitude: ["lat(itude)?"],
  longitude: ["lon(g(itude)?)?|lng"],
  x: ["x"],
  y: ["y"],
} as const;

export type WalkMeaning = keyof typeof WALK_HEADINGS;
export type RoomMeaning = keyof typeof ROOM_HEADINGS;

/** What a column of a table of walks or of rooms can hold. */
export type ColumnMeaning = WalkMeaning | RoomMeaning;

/** By meaning, the heading that the user has chosen. An empty one says that no column has that meaning. */
export type ChosenColumns = Readonly<Partial<Record<ColumnMeaning, string>>>;

type Vocabulary<Meaning extends string> = readonly (readonly [Meaning, readonly RegExp[]])[];

const compile = <Meaning extends string>(headings: Record<Meaning, readonly string[]>): Vocabulary<Meaning> =>
  (Object.keys(headings) as Meaning[]).map((meaning) => [
    meaning,
    headings[meaning].map((pattern) => new RegExp(`^(${pattern})$`)),
  ]);

export const WALKS = compile(WALK_HEADINGS);
export const ROOMS = compile(ROOM_HEADINGS);

/** Every meaning that a column can be given. */
export const COLUMN_MEANINGS: readonly ColumnMeaning[] = [...WALKS, ...ROOMS].map(([meaning]) => meaning);

/** Longer text is a sentence, not a heading. */
const LONGEST_HEADING = 80;

/** A heading as plain words, with its unit last: "Walk_Time (min)" is "walk time #time". */
function wordsOf(heading: string): { words: string; unit?: Unit } {
  const all = heading
    .slice(0, LONGEST_HEADING)
    .replace(/(?<=\p{Ll})(?=[\p{Lu}\d])/gu, " ")
    .toLowerCase()
    .replace(/['’]s\b|\by(es)?\/no?\b/g, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== "" && !FILLER.test(word));
  const unit = all.map(unitOf).find(Boolean);
  // Alone or after "opening", "hours" are times of day and no unit.
  if (!unit || /^((open|opening|present|risk|at risk) )?hours$/.test(all.join(" ")))
    return { words: all.join(" "), unit };
  return { words: [...all.filter((word) => !unitOf(word)), `#${unit.kind}`].join(" "), unit };
}

/** A column, by its index from 0. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly unit?: Unit;
}

export type Columns<Meaning extends string> = Partial<Record<Meaning, Column>>;

export const isSameHeading = (one: string, other: string): boolean =>
  one.trim().toLowerCase() === other.trim().toLowerCase();

/** By meaning, the columns that fit it best. A meaning that none fits is left out. */
export function candidates<Meaning extends ColumnMeaning>(
  vocabulary: Vocabulary<Meaning>,
  headings: readonly string[],
  chosen: ChosenColumns,
): Partial<Record<Meaning, Column[]>> {
  const columns = headings.map((heading, index) => ({ index, heading, ...wordsOf(heading) }));
  const chosenFor = (meaning: Meaning): Column[] =>
    columns.filter(({ heading }) => heading !== "" && isSameHeading(heading, chosen[meaning] ?? ""));
  const taken = new Set(vocabulary.flatMap(([meaning]) => chosenFor(meaning)));
  const free = columns.filter((column) => !taken.has(column));
  const found: Partial<Record<Meaning, Column[]>> = {};
  for (const [meaning, patterns] of vocabulary) {
    const usual = patterns.map((pattern) => free.filter(({ words }) => pattern.test(words)));
    const best = [chosenFor(meaning).slice(0, 1), ...usual].find(({ length }) => length > 0);
    if (best && chosen[meaning] !== "") found[meaning] = best;
  }
  return found;
}

/** The column of each meaning. Where two fit equally well, it throws an `InputError` that names the flag. */
export function findColumns<Meaning extends ColumnMeaning>(
  vocabulary: Vocabulary<Meaning>,
  headings: readonly string[],
  chosen: ChosenColumns,
): Columns<Meaning> {
  const found = candidates(vocabulary, headings, chosen);
  const columns: Columns<Meaning> = {};
  for (const [meaning] of vocabulary) {
    const fitting = found[meaning] ?? [];
    if (fitting.length > 1 && !MINOR.includes(meaning)) {
      const quoted = fitting.map(({ heading }) => JSON.stringify(heading));
      throw new InputError(
        `the columns ${listed(quoted, "and")} could each be "${meaning}"; choose one, as in --column ${meaning}=${quoted[0]}`,
      );
    }
    if (fitting.length > 0) columns[meaning] = fitting[0];
  }
  return columns;
}

/** Meanings that are not worth a question: the first column that fits is taken. */
const MINOR: readonly ColumnMeaning[] = ["id", "kind", "street", "geometry"];

/** The kind of table that a row of headings starts, if any. In a table of rooms, "from" and "to" are times of day. */
export function kindOfTable(
  headings: readonly string[],
  chosen: ChosenColumns,
): "walks" | "rooms" | undefined {
  const [walks, rooms] = [candidates(WALKS, headings, chosen), candidates(ROOMS, headings, chosen)];
  const hasRole = rooms.loss ?? rooms.entrance ?? rooms.exit;
  const [from, to] = [walks.from?.[0].index ?? -1, walks.to?.[0].index ?? -1];
  const startsWithRoom = hasRole && (rooms.name?.[0].index ?? Infinity) < Math.min(from, to);
  if (from >= 0 && to >= 0 && !(startsWithRoom && !walks.metres)) return "walks";
  const isPlaced = (rooms.latitude && rooms.longitude) ?? (rooms.x && rooms.y);
  return (rooms.name ?? rooms.id) && (hasRole ?? isPlaced ?? rooms.kind) ? "rooms" : undefined;
}
