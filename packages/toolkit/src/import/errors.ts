import { InputError } from "@atsg/core";

/** A file that was given as a game is one for `importSite`: a map, a workbook, or a table of walks or of rooms. */
export class ImportableError extends InputError {}

/** No row of a table has the headings of walks or of rooms, so it may be meant as something else. */
export class NoHeadingsError extends InputError {}
