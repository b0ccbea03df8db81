import { readFile, stat } from "node:fs/promises";
import { InputError } from "@atsg/core";
import type { ImportFile } from "@atsg/toolkit/import";
import { type Command, InvalidArgumentError } from "commander";
import { checkOutput, writeOutput } from "../files/output-file.js";
import { nameOf, readBytes, SAFE_STAT, STANDARD_STREAM } from "../files/read-text.js";
import { parsePositive } from "../flags/options.js";
import { printSections } from "../terminal/sections.js";
import { warn } from "../terminal/warn.js";

interface Flags {
  readonly out: string;
  readonly minutesPerRound?: number;
  readonly speed?: number;
  readonly column?: Readonly<Record<string, string>>;
  readonly force?: boolean;
}

const HELP = `
A table of walks has the columns from, to, and minutes or metres. A table of rooms has
room, and any of loss, gain, time to steal, entrance, exit, hours, latitude and longitude.
In GeoJSON, lines are paths and points are rooms, with those columns as their properties.

Examples:
  atsg import walks.csv rooms.csv --out site.yaml
  atsg import survey.xlsx --out site.yaml --column loss="Insured for"
  atsg import park.geojson --out park.yaml --minutes-per-round 2 --speed 4
  atsg import campus.graphml buildings.csv --out campus.yaml`;

/** Adds `atsg import`. */
export function addImport(program: Command): void {
  program
    .command("import")
    .description("write a site file from your own tables of walks and rooms, or from a map")
    .argument("<FILE...>", "tables as CSV or .xlsx, GeoJSON or GraphML, or - for standard input")
    .requiredOption("--out <SITE>", "the site file to write, or - for standard output")
    .option(
      "--minutes-per-round <M>",
      "the length of a round (default: one that suits the walks)",
      parsePositive,
    )
    .option("--speed <KM_PER_HOUR>", "how fast people walk (default: 4.5)", parsePositive)
    .option(
      "--column <MEANING=HEADING>",
      "say which column has a meaning, such as loss=Value; may be repeated",
      addColumn,
    )
    .option("--force", "replace SITE if it exists, and lose what was added to it")
    .addHelpText("after", HELP)
    .action(importFiles);
}

function addColumn(text: string, earlier: Flags["column"]): Flags["column"] {
  const [, meaning, heading] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? [];
  if (!meaning)
    throw new InvalidArgumentError('Expected a meaning and a heading, such as loss="Insured for".');
  return { ...earlier, [meaning === "meters" ? "metres" : meaning]: heading };
}

async function importFiles(
  paths: string[],
  { out, column, force, minutesPerRound, speed }: Flags,
): Promise<void> {
  if (/\.json$/i.test(out))
    throw new InputError(
      `${out}: JSON has no comments; write a .yaml file, which atsg convert can turn into JSON`,
    );
  if (out !== STANDARD_STREAM) for (const path of paths) await checkOutput(out, path);
  const { IMPORT_LIMITS, importSite, importText } = await import("@atsg/toolkit/import");
  const files: ImportFile[] = [];
  for (const path of paths)
    files.push({ name: nameOf(path), content: await readBytes(path, IMPORT_LIMITS.megabytes * 2 ** 20) });
  const { text, report, warnings } = await importSite(files, { minutesPerRound, speed, columns: column });
  if (out === STANDARD_STREAM) process.stdout.write(text);
  else {
    if (!force) await refuseOtherContent(out, text);
    await writeOutput(out, text);
    const next =
      report.missing.length > 0
        ? "Add what is missing, and check it with"
        : "Read it, and check any change with";
    printSections([...importText(report), { type: "text", lines: [`Wrote ${out}. ${next} atsg info.`] }]);
  }
  for (const warning of warnings) warn(`${out === STANDARD_STREAM ? "the site" : out}: ${warning}`);
}

/** A site file is finished by hand after its import, so one that differs may hold work that is nowhere else. */
async function refuseOtherContent(path: string, text: string): Promise<void> {
  const existing = await stat(path, SAFE_STAT).catch(() => undefined);
  if (!existing?.isFile() || existing.size === 0n || (await readFile(path, "utf8")) === text) return;
  throw new InputError(
    `${path}: this file exists, and what was added to it would be lost; choose another name, or add --force`,
  );
}
