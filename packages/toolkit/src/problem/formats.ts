import { InputError } from "@atsg/core";
import { refuseForeignFormat } from "@atsg/core/formats";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import { refuseImportable } from "../import/recognise.js";
import type { Format, GameKind, GameSource, KindOption } from "../kinds/kind.js";
import { inFile } from "../reading/naming-file.js";
import { listed } from "../wording/numbers.js";

/** The file formats of all kinds of game. */
export function formatsOf({ kinds }: Catalog = builtIn): Format[] {
  return kinds.flatMap(({ formats }) => formats);
}

/** The format of this name, and the kind of game that it belongs to. */
export function formatNamed(name: string, catalog: Catalog = builtIn): { format: Format; kind: GameKind } {
  for (const kind of catalog.kinds) {
    const format = kind.formats.find((each) => each.name === name);
    if (format) return { format, kind };
  }
  const names = formatsOf(catalog).map((format) => format.name);
  throw new InputError(`there is no format "${name}"; the formats are ${names.join(", ")}`);
}

/** The options that a file in this format takes. */
export function optionsOf(formatName: string, catalog: Catalog): KindOption[] {
  const { format, kind } = formatNamed(formatName, catalog);
  return [...kind.options, ...(format.options ?? [])];
}

/** The format that a file's extension names, in either letter case. */
export function formatOfPath(path: string, catalog: Catalog = builtIn): Format | undefined {
  const lower = path.toLowerCase();
  return formatsOf(catalog).find(({ extensions }) => extensions.some((end) => lower.endsWith(`.${end}`)));
}

/** Tells a game file's format by its text, or else by the extension of its name. */
export function recogniseGame(name: string, text: string, catalog: Catalog = builtIn): GameSource {
  if (text.trim() === "") throw new InputError(`${name}: the file is empty`);
  const formats = formatsOf(catalog);
  const recognised = formats.find((each) => each.recognises?.(text, name));
  refuseImportable(name, text, recognised !== undefined);
  if (recognised) return { name, format: recognised.name, text };
  const readable = listed(catalog.kinds.map(withExtensions), "and");
  try {
    refuseForeignFormat(text, name, readable);
  } catch (error) {
    throw inFile(name, error);
  }
  const format = formatOfPath(name, catalog) ?? formats.find((each) => each.resembles?.(text));
  if (format) return { name, format: format.name, text };
  throw new InputError(`${name}: this is no game in a known format. ATSG reads ${readable}`);
}

/** A kind with its usual extensions, such as "a Warehouse Game (.ggame)". */
function withExtensions({ noun, formats }: GameKind): string {
  const ends = formats.map(({ name, extensions }) => `.${(extensions[0] ?? name).split(".").at(-1)}`);
  return `${noun} (${ends.join(", ")})`;
}
