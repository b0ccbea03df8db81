// GeoJSON (RFC 7946): lines are paths, points are places, and properties are read as the columns of a table.
import { InputError } from "@atsg/core";
import { parseJson } from "@atsg/core/json";
import { counted } from "../../wording/numbers.js";
import type { Coordinates } from "../survey.js";
import { isTicked, nameIn, type Row, textIn } from "./cells.js";
import { findColumns, ROOMS, WALKS } from "./headings.js";
import { addCourse, isOnGlobe, metresBetween } from "./lines.js";
import { factsIn, walkMinutesIn, onFoot, type Reading, tableOf } from "./records.js";

/** A feature, with each of its parts as a list of points. An area has its outline. */
interface Feature {
  readonly where: string;
  readonly values: Map<string, string | number>;
  readonly parts: Record<"points" | "lines" | "areas", Coordinates[][]>;
}

type Json = Readonly<Record<string, unknown>>;

const objectOf = (value: unknown): Json => (typeof value === "object" && value ? (value as Json) : {});

export function readGeoJson(text: string, reading: Reading): void {
  const top = objectOf(parseJson(text, { allowRepeatedKeys: true }).value);
  const items = Array.isArray(top.features) ? (top.features as unknown[]) : [top];
  const features = items.map((item, at) => featureOf(objectOf(item), `feature ${at + 1}`));
  const lines = features.filter(({ parts }) => parts.lines.length > 0);
  const others = features.filter(({ parts }) => parts.points.length + parts.areas.length > 0);
  if (lines.length + others.length === 0)
    throw new InputError("this JSON file has no GeoJSON lines or points");
  readLines(lines, reading);
  const places = readPlaces(others, reading);
  const rest = others.length - places;
  reading.survey.notes.read.add(
    `${reading.source}: ${counted(lines.length, "path")} and ${counted(places, "place")}.` +
      (rest > 0
        ? ` Not used: ${counted(rest, "feature")}. A point needs a name (--column name=HEADING), and an area a loss.`
        : ""),
  );
}

function featureOf(item: Json, where: string): Feature {
  const values = new Map<string, string | number>();
  for (const [key, value] of Object.entries(objectOf(item.properties))) {
    if (typeof value === "number" || typeof value === "string") values.set(key, value);
    else if (typeof value === "boolean") values.set(key, String(value));
  }
  const parts: Feature["parts"] = { points: [], lines: [], areas: [] };
  const list = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw new InputError(`${where}: its coordinates are missing, or not nested as its type needs`);
  };
  const points = (value: unknown): Coordinates[] => list(value).map((point) => pointOf(list(point), where));
  const geometries = [item.type === "Feature" || "geometry" in item ? item.geometry : item];
  for (const geometry of geometries) {
    const { type, coordinates, geometries: inner } = objectOf(geometry);
    const each = (): unknown[] => (String(type).startsWith("Multi") ? list(coordinates) : [coordinates]);
    if (type === "GeometryCollection") geometries.push(...list(inner));
    else if (/Point$/.test(String(type))) parts.points.push(points(each()));
    else if (/LineString$/.test(String(type))) for (const line of each()) parts.lines.push(points(line));
    else if (/Polygon$/.test(String(type)))
      for (const rings of each()) parts.areas.push(points(list(rings)[0] ?? []));
  }
  return { where, values, parts };
}

function pointOf([longitude, latitude]: readonly unknown[], where: string): Coordinates {
  if (typeof longitude === "number" && typeof latitude === "number" && isOnGlobe([longitude, latitude]))
    return [longitude, latitude];
  throw new InputError(
    `${where}: ${JSON.stringify([longitude, latitude]).slice(0, 60)} is not a longitude and a latitude, in that order; ` +
      "export the map in WGS 84 (EPSG:4326)",
  );
}

function readLines(features: readonly Feature[], reading: Reading): void {
  const { headings, rows } = tableOf(features);
  reading.onHeadings(headings);
  // A map's own lengths come in any unit, so lines are measured, and only a time with a unit is believed.
  const found = findColumns(WALKS, headings, { from: "", to: "", metres: "", ...reading.chosen });
  const isTimed = found.minutes?.unit ?? reading.chosen.minutes;
  const columns = onFoot({ ...found, minutes: isTimed ? found.minutes : undefined }, true, reading);
  features.forEach(({ parts, values }, at) => {
    const minutes = walkMinutesIn(rows[at], columns, reading);
    const lengths = parts.lines.map(lengthOf);
    const whole = lengths.reduce((sum, metres) => sum + metres, 0);
    parts.lines.forEach((line, part) =>
      addCourse(
        reading.survey,
        line,
        {
          minutes: minutes !== undefined && whole > 0 ? (minutes * lengths[part]) / whole : undefined,
          isOneWay: isTicked(rows[at], columns.oneWay),
          street: textIn(rows[at], columns.street),
        },
        levelOf(values),
      ),
    );
  });
}

function lengthOf(line: readonly Coordinates[]): number {
  return line.slice(1).reduce((sum, point, at) => sum + metresBetween(line[at], point), 0);
}

/** The properties with which OpenStreetMap tells that a path passes over or under another. */
function levelOf(values: Feature["values"]): string {
  const levels = ["bridge", "tunnel", "layer", "level"].map((key) => String(values.get(key) ?? ""));
  // QGIS puts the name of the source into "layer" when it merges files.
  return levels
    .map((level, at) => ((at < 2 ? /^(no|false|0|)$/i : /^(0$|$|[^\d-])/).test(level) ? "" : level))
    .join();
}

/** Lists the points that have a name or a role, and the areas that have a role. It returns their number. */
function readPlaces(features: readonly Feature[], reading: Reading): number {
  const { survey, source, chosen } = reading;
  const { headings, rows } = tableOf(features);
  reading.onHeadings(headings);
  const columns = findColumns(ROOMS, headings, { ...chosen, latitude: "", longitude: "", x: "", y: "" });
  const isListed = ({ parts, where }: Feature, row: Row): boolean => {
    const [name, facts] = [nameIn(row, columns.name), factsIn(row, columns, "degrees", reading)];
    const points = parts.points.flat();
    const coordinates = points[0] ?? middleOf(parts.areas.flat());
    if (!coordinates || (Object.keys(facts).length === 0 && (name === undefined || points.length === 0)))
      return false;
    const fallback = facts.theft ? "target" : facts.isEntrance ? "entrance" : "exit";
    survey.listed.push({
      name: name ?? fallback,
      facts: { ...facts, coordinates, isMapPoint: true },
      source,
      where,
    });
    return true;
  };
  return features.filter((feature, at) => isListed(feature, rows[at])).length;
}

/** The middle of the rectangle round some points. */
function middleOf(points: readonly Coordinates[]): Coordinates | undefined {
  const middle = (axis: number): number => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return (sorted[0] + sorted[sorted.length - 1]) / 2;
  };
  return points.length > 0 ? [middle(0), middle(1)] : undefined;
}
