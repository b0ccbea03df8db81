import type { WarningOptions } from "@atsg/core/formats";
import type { Site } from "../site/site.js";
import { type FileNote, noteText, SiteFileError } from "./notes.js";
import { readSite } from "./read-site.js";
import { GiveUp, YamlReader } from "./yaml-reader.js";

/** Enough for the most rooms that a site may have, each with its doors and position. */
const MAX_MEGABYTES = 2;

/** What a site file holds, and what is wrong with it. Both lists are in the order of the file. */
export interface CheckedSiteFile {
  /** Missing if there is a fault. */
  readonly site?: Site;
  /** The site so far, if its only faults are that parts are missing, such as its targets, or that duties clash. It can be drawn, but not solved. */
  readonly draft?: Site;
  readonly faults: readonly FileNote[];
  readonly warnings: readonly FileNote[];
}

/** How to read a site file. */
export interface SiteFileOptions extends WarningOptions {
  /** Replaces the file's number of rounds, as `withRounds` does, also in the warning about a target that cannot be taken in time. */
  readonly rounds?: number;
  /** Replaces the file's number of guards, as `withGuardCount` does, before their duties are checked. */
  readonly guards?: number;
  /** Is told what `guards` did to the file's starts and duties, if anything. */
  readonly onTeamChange?: (note: string) => void;
}

/** Reads a site from YAML or JSON. It throws a `SiteFileError`, which lists all the faults with their lines. */
export function parseSite(text: string, { onWarning, ...sizes }: SiteFileOptions = {}): Site {
  const { site, faults, warnings } = checkSiteFile(text, sizes);
  if (!site) throw new SiteFileError(faults);
  for (const warning of warnings) onWarning?.(noteText(warning));
  return site;
}

/** Like `parseSite`, but returns the faults and warnings as data, as an editor needs them. */
export function checkSiteFile(
  text: string,
  sizes: Pick<SiteFileOptions, "rounds" | "guards" | "onTeamChange"> = {},
): CheckedSiteFile {
  const reader = new YamlReader();
  let site: Site | undefined;
  try {
    if (text.length > MAX_MEGABYTES * 2 ** 20)
      reader.giveUp(0, `a site file may have ${MAX_MEGABYTES} MB, and this one has more`);
    site = readSite(reader, reader.open(text), sizes);
  } catch (error) {
    // The YAML parser is recursive, so thousands of nested brackets overflow the stack.
    if (error instanceof RangeError)
      reader.faults.push({ line: 1, column: 1, message: "the file is nested too deeply" });
    else if (!(error instanceof GiveUp)) throw error;
  }
  const [faults, warnings] = [reader.faults, reader.warnings].map((notes) =>
    notes.toSorted((a, b) => a.line - b.line || a.column - b.column),
  );
  if (faults.length === 0) return { site, faults, warnings };
  return { ...(site && faults.length === reader.lacks && { draft: site }), faults, warnings };
}
