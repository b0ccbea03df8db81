// Tells a file that is meant for an import from a game, so that it is not taken for a payoff matrix.
import { InputError } from "@atsg/core";
import { parseSheet, type SheetRow } from "@atsg/core/formats";
import { ImportableError } from "./errors.js";
import { candidates, kindOfTable, ROOMS, WALKS } from "./reading/headings.js";

/** A file's kind shows within this many characters, and a table's header within this many rows. */
const REACH = { characters: 5_000, rows: 10 };

const MAPS = [
  ["a GeoJSON map", /^\s*\{[^]*"type"\s*:\s*"(FeatureCollection|Feature|(Multi)?LineString)"/],
  ["a GraphML network", /^\s*(<[^]*)?<graphml\b/],
] as const;

/**
 * Throws an `ImportableError` that points to `atsg import` if a text is a map, or a table of walks or of rooms. A text that
 * `isRecognised` as a game is no table, but may be a map: one with a property "entrances" passes for a site.
 */
export function refuseImportable(name: string, text: string, isRecognised: boolean): void {
  const start = text.slice(0, REACH.characters);
  const kind =
    MAPS.find(([, signature]) => signature.test(start))?.[0] ?? (!isRecognised && tableKind(start));
  if (kind)
    throw new ImportableError(
      `${name}: this is ${kind}, not a game. Make a site of it first: atsg import FILE... --out site.yaml`,
    );
}

function tableKind(start: string): string | undefined {
  const isHeader = (cells: readonly string[]): boolean => kindOfTable(cells, {}) !== undefined;
  const rows = firstRows(start, isHeader);
  const at = rows.findIndex(({ cells }) => isHeader(cells));
  if (at < 0) return undefined;
  const { cells } = rows[at];
  if (kindOfTable(cells, {}) === "rooms") {
    const { name, loss, takes, entrance, exit, opens, hours } = candidates(ROOMS, cells, {});
    return name && loss && (takes ?? entrance ?? exit ?? opens ?? hours) ? "a table of rooms" : undefined;
  }
  // A matrix may have actions called "u" and "v", or "source" and "target". It has a corner before them, and no lengths.
  const { from, to, minutes, metres } = candidates(WALKS, cells, {});
  const holdsPair = /\d\s*[,;|]\s*[-−+]?\.?\d/.test(rows[at + 1]?.cells[to![0].index] ?? "");
  const startsWithFrom = from![0].index === 0 && from![0].heading.length > 1;
  const hasMeasure = metres ?? (minutes?.[0].unit || from![0].index === 0 ? minutes : undefined);
  return !holdsPair && (hasMeasure ?? startsWithFrom) ? "a table of walks" : undefined;
}

/** Text that is no table is left to the reader of its own format. */
function firstRows(start: string, isHeader: (cells: readonly string[]) => boolean): SheetRow[] {
  try {
    const lines = start.split("\n", REACH.rows).join("\n");
    const isInQuote = lines.split('"').length % 2 === 0;
    return parseSheet(isInQuote ? `${lines}"` : lines, { isHeader });
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
