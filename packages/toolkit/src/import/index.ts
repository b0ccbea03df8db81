// From tables of walks and rooms, GeoJSON and GraphML to a site file. It loads no solver.
export { NoHeadingsError } from "./errors.js";
export { type ImportedSite, type ImportOptions, importSite } from "./import-site.js";
export { IMPORT_LIMITS } from "./limits.js";
export type { ImportFile } from "./reading/files.js";
export type { ChosenColumns, ColumnMeaning } from "./reading/headings.js";
export { type ImportReport, importText } from "./writing/report.js";
