// The sizes that an import reads, and the size of site that it aims for.
import { TooLargeError } from "@atsg/core";

/** The most of each thing that the files may hold together. A bend in a drawn path counts as a point. */
export const IMPORT_LIMITS = { megabytes: 50, points: 100_000, walks: 300_000 } as const;

/** A whole shift is planned comfortably on a site with this many rooms, and this many rooms and points of walks together. */
export const PLANNABLE = { rooms: 500, spots: 1_500 } as const;

const NOUNS = { megabytes: "MB of files", points: "junctions and bends", walks: "walks" } as const;

/** Refuses a count that is past its limit. */
export function checkLimit(what: keyof typeof IMPORT_LIMITS, count: number): void {
  if (count <= IMPORT_LIMITS[what]) return;
  throw new TooLargeError(
    `an import may have ${IMPORT_LIMITS[what].toLocaleString("en")} ${NOUNS[what]}, and this one has more; ` +
      "cut the map down to the grounds that the guards patrol",
  );
}
