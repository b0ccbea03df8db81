// Sites to and from YAML or JSON. This is an entry of its own, so that other games do not load the YAML parser.
export { formatSite } from "./format.js";
export { type FileNote, SiteFileError } from "./notes.js";
export { type CheckedSiteFile, checkSiteFile, parseSite, type SiteFileOptions } from "./parse.js";
export { roomKey } from "./rooms.js";
export { minuteOfDay, minutesIn, timeText } from "./time-text.js";
export { typedValues } from "./typed-values.js";
