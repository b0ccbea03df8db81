import type { Site } from "../site/site.js";
import type { Rooms } from "./rooms.js";
import type { Times } from "./times.js";
import { textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** What the keys of a site, or of one of its options, are read with. */
export interface Scope {
  readonly reader: YamlReader;
  readonly rooms: Rooms;
  readonly times: Times;
  /** In an option, the site that it is laid over. */
  readonly base?: Site;
}

/** Whether a value in an option takes something away from the site. */
export function removes({ base }: Scope, value: Value): boolean {
  return base !== undefined && /^(null|~|none|closed)$/i.test(textOf(value) ?? "");
}
