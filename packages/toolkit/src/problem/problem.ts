import { type Game, InputError } from "@atsg/core";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type {
  GameDetails,
  GameKind,
  GameSource,
  KindAdapter,
  KindOption,
  OpenedGame,
  OpenOptions,
} from "../kinds/kind.js";
import { namingFile } from "../reading/naming-file.js";
import { listed } from "../wording/numbers.js";
import { formatNamed, optionsOf } from "./formats.js";

/** The version of every JSON object that the command prints. It rises only if a field changes its meaning. */
export const FORMAT_VERSION = 1;

/** The flag of each option that only some kinds of game take. */
export const KIND_FLAGS: Readonly<Record<KindOption, string>> = {
  rounds: "--rounds",
  guards: "--guards",
  zeroSum: "--zero-sum",
  option: "--option",
};

/** Which game was solved, and how its file was read. */
export interface GameRecord extends GameDetails {
  /** The file's name, as it was given. */
  readonly name: string;
  readonly format: string;
  /** The digest of the file's text, as UTF-8. */
  readonly sha256: string;
  readonly leader: 1 | 2;
}

/** An opened game, with where it came from and all that is needed to solve and describe it. */
export interface Problem<Rules extends Game = Game> extends OpenedGame<Rules> {
  readonly source: GameSource;
  readonly record: GameRecord;
  readonly kind: GameKind;
  readonly adapter: KindAdapter;
  /** Where the methods and followers for this problem are looked up. */
  readonly catalog: Catalog;
}

/** Opens a game. A fault in the file, or an option that its kind does not take, throws an `InputError` that names the file. */
export function openProblem(
  source: GameSource,
  options: OpenOptions = {},
  catalog: Catalog = builtIn,
): Promise<Problem> {
  const { name, format } = source;
  return namingFile(name, async () => {
    const { kind } = formatNamed(format, catalog);
    checkOptions(format, options, catalog);
    const [adapter, sha256] = await Promise.all([kind.load(), digestOf(source)]);
    const opened = adapter.read(source, options);
    const record = { name, format, sha256, leader: options.leader ?? 1, ...opened.details };
    return { ...opened, source, record, kind, adapter, catalog };
  });
}

function checkOptions(format: string, options: OpenOptions, catalog: Catalog): void {
  for (const option of Object.keys(KIND_FLAGS) as KindOption[]) {
    const takes = (name: string): boolean => optionsOf(name, catalog).includes(option);
    if (options[option] === undefined || options[option] === false || takes(format)) continue;
    const takers = catalog.kinds.flatMap(({ noun, options, formats }) => {
      if (options.includes(option)) return [noun];
      const taking = formats.filter(({ name }) => takes(name));
      const ends = listed(taking.map(({ name }) => `.${name}`));
      return taking.length > 0 ? [`a ${ends} ${taking[0].summary}`] : [];
    });
    const { summary } = formatNamed(format, catalog).format;
    throw new InputError(
      `${KIND_FLAGS[option]} applies only to ${listed(takers)}, and the format of this file is "${summary}"`,
    );
  }
}

/** Identifies a game file by its content. */
export async function digestOf({ text }: GameSource): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
