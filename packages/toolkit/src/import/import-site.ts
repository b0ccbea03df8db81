import { InputError, TooLargeError } from "@atsg/core";
import { checkSiteFile } from "@atsg/warehouse/site-file";
import { matchListedRooms } from "./network/listed-rooms.js";
import { networkOf } from "./network/network.js";
import { chooseFloor } from "./network/rounds.js";
import { type ImportFile, readFiles } from "./reading/files.js";
import { type ChosenColumns, COLUMN_MEANINGS } from "./reading/headings.js";
import { Survey } from "./survey.js";
import { type ImportReport, importText, reportOf } from "./writing/report.js";
import { roomNames } from "./writing/room-names.js";
import { siteText } from "./writing/site-text.js";

/** A steady walk, in kilometres an hour. */
const WALKING_SPEED = 4.5;

/** The choices that an import leaves open. */
export interface ImportOptions {
  /** By default, a length that keeps the walking times and leaves a site small enough to plan. */
  readonly minutesPerRound?: number;
  /** How fast people walk, in kilometres an hour. The default is 4.5. */
  readonly speed?: number;
  /** By meaning, the heading of a column that is not found by its name, such as `{ loss: "Wert" }`. With "" no column has that meaning. */
  readonly columns?: ChosenColumns;
}

/** A site file, and what its user should know about it. */
export interface ImportedSite {
  /** YAML with comments. If the report has something `missing`, "TO DO" marks where it goes. */
  readonly text: string;
  readonly report: ImportReport;
  /** What reading `text` warns of, such as a target that no thief can reach, each with its line. */
  readonly warnings: readonly string[];
}

/** Makes a site file from tables of walks and rooms, GeoJSON and GraphML. An `InputError` names the file, the place and the cause. */
export async function importSite(
  files: readonly ImportFile[],
  options: ImportOptions = {},
): Promise<ImportedSite> {
  checkOptions(options);
  const { minutesPerRound, speed, columns = {} } = options;
  const survey = new Survey({ kmPerHour: speed ?? WALKING_SPEED, isGiven: speed !== undefined });
  await readFiles(files, survey, columns);
  matchListedRooms(survey);
  if (survey.places.some(({ coordinates }) => coordinates))
    (await import("./network/joining.js")).joinByCoordinates(survey);
  const network = networkOf(survey, minutesPerRound ?? 1);
  const floor = chooseFloor(network, minutesPerRound);
  const names = roomNames(survey, floor.rooms);
  const rooms = floor.rooms.map((index) => ({ ...survey.places[index], name: names.get(index)!, index }));
  const report = reportOf(survey, network, floor, rooms, minutesPerRound !== undefined);
  // What is missing is marked where it goes, and the names of the files are no part of the site.
  const notes = importText({ ...report, read: [], missing: [] }).flatMap(({ heading, lines }) => [
    "",
    `${heading}:`,
    ...lines.map((line) => `- ${line}`),
  ]);
  const text = siteText(rooms, floor, notes);
  return { text, report, warnings: warningsOf(text) };
}

function checkOptions({ minutesPerRound, speed, columns = {} }: ImportOptions): void {
  for (const [name, value] of Object.entries({ minutesPerRound, speed })) {
    if (value !== undefined && !(value > 0 && value < Infinity))
      throw new InputError(`${name} is ${value}, but must be a number above 0`);
  }
  const unknown = Object.keys(columns).find((meaning) => !COLUMN_MEANINGS.some((known) => known === meaning));
  if (unknown !== undefined)
    throw new InputError(
      `no column can be ${JSON.stringify(unknown)}; the meanings are ${COLUMN_MEANINGS.join(", ")}`,
    );
}

/** Reads the site back. It may lack parts, but any other fault is a limit of site files that the data has passed. */
function warningsOf(text: string): string[] {
  const { site, draft, faults, warnings } = checkSiteFile(text);
  if (site ?? draft) return warnings.map(({ line, message }) => `line ${line}: ${message}`);
  const fault = faults.find(({ message }) => !message.startsWith("the site has no")) ?? faults[0];
  throw new TooLargeError(`these files give no site that can be read: ${fault.message}`);
}
