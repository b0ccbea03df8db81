// Games to and from text: Gambit's .efg and .nfg files, and payoff matrices as CSV or TSV.
export { refuseForeignFormat } from "./foreign.js";
export { formatEfg } from "./gambit/format-efg.js";
export { formatNfg } from "./gambit/format-nfg.js";
export { parseEfg } from "./gambit/parse-efg.js";
export { parseNfg } from "./gambit/parse-nfg.js";
export { nearestName } from "./labels.js";
export { formatMatrix } from "./matrix/format-matrix.js";
export { type MatrixOptions, parseMatrix } from "./matrix/parse-matrix.js";
export type { GameNames, NamedGame, ParsedGame, ParseOptions, WarningOptions } from "./named-game.js";
export { formatSheet, parseSheet, type SheetRow } from "./sheet/sheet.js";
