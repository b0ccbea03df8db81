import { InputError } from "@atsg/core";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { GenerateOptions } from "../kinds/kind.js";
import { namingFile } from "../reading/naming-file.js";
import { formatNamed } from "./formats.js";
import type { Problem } from "./problem.js";

/** The text of a game in another format. Throws an `InputError` if the format cannot hold the game. */
export function writeGame(
  problem: Problem,
  formatName: string,
  onWarning?: (message: string) => void,
): Promise<string> {
  return namingFile(problem.source.name, async () => {
    const { format, kind } = formatNamed(formatName, problem.catalog);
    if (kind !== problem.kind && !format.writesAnyKind) {
      throw new InputError(
        `${problem.kind.noun} cannot be written as .${format.extensions[0] ?? format.name}, ` +
          `which holds ${kind.noun} and has other rules`,
      );
    }
    const adapter = await kind.load();
    if (!adapter.write) throw new InputError(`.${format.name} files can be read, but not written`);
    const game = (format.isTable && problem.adapter.withNames?.(problem)) || problem.game;
    return adapter.write({ ...problem, game }, format.name, onWarning);
  });
}

/** The text of a new game of the kind with this name. By default it is a Warehouse Game like the paper's. */
export async function generateGame(
  { kind: name = "warehouse", ...options }: GenerateOptions & { readonly kind?: string },
  { kinds }: Catalog = builtIn,
): Promise<string> {
  const kind = kinds.find((each) => each.name === name);
  if (kind && options.guards !== undefined && !kind.options.includes("guards"))
    throw new InputError(`--guards does not apply to ${kind.noun}`);
  const adapter = await kind?.load();
  if (!adapter?.generate) throw new InputError(`there is no generator for games of the kind "${name}"`);
  return adapter.generate(options);
}
