// Reads JSON files that people edit, and says where a fault is.
export { type JsonDocument, type JsonOptions, type JsonPath, parseJson } from "./parse-json.js";
export { checkShape, isRecord, type JsonSchema, unknownKeys } from "./shape.js";
