import { InputError } from "@atsg/core";
import type { Catalog } from "../catalog/catalog.js";
import type { GameSource, OpenOptions } from "../kinds/kind.js";
import { formatNamed, recogniseGame } from "../problem/formats.js";
import { digestOf, openProblem, type Problem } from "../problem/problem.js";
import { namingFile } from "../reading/naming-file.js";
import { listed } from "../wording/numbers.js";
import type { GameLine, ObservationLine, Placed } from "./lines.js";

/** A game that observations were made in, with the options that it was opened with. */
export interface StudyGame {
  readonly name: string;
  readonly problem: Problem;
  readonly options: OpenOptions;
}

interface Known {
  readonly name: string;
  readonly source: GameSource;
  readonly sha256: string;
  readonly options: OpenOptions;
}

/** Finds the game that an observation belongs to, among those that were given and those that the files carry. */
export class StudyGames {
  private readonly given: Known[] = [];
  private readonly carried: Known[] = [];
  /** By a game's name and options, and also by its name and record, since different options can mean the same game. */
  private readonly opened = new Map<string, StudyGame>();

  constructor(private readonly catalog: Catalog) {}

  async give(source: GameSource, options: OpenOptions): Promise<void> {
    this.given.push({ name: source.name, source, sha256: await digestOf(source), options });
  }

  /** Takes in a game line. The same line may come many times, as each participant's file has it. */
  carry({ place, line }: Placed<GameLine>): Promise<void> {
    return namingFile(place, async () => {
      const { defineGame: name, file, text, settings: options = {} } = line;
      const earlier = this.carried.find((known) => known.name === name);
      if (earlier?.source.text === text && JSON.stringify(earlier.options) === JSON.stringify(options))
        return;
      if (earlier) throw new InputError(`an earlier line defines ${JSON.stringify(name)} as another game`);
      const source = recogniseGame(file, text, this.catalog);
      const known = { name, source, sha256: await digestOf(source), options };
      await this.open(known, options);
      this.carried.push(known);
    });
  }

  /** The game that a line's `game` field means. A solution's own rounds or guards hold unless an option replaces them. */
  find(game: ObservationLine["game"]): Promise<StudyGame> {
    const known = this.knownAs(game);
    if (typeof game !== "object" || game.sha256 !== known.sha256) return this.open(known, known.options);
    const names = ["leader" as const, ...formatNamed(known.source.format, this.catalog).kind.options];
    const solved = names.map((name) => [name, known.options[name] ?? game[name]] as const);
    return this.open(known, { ...known.options, ...Object.fromEntries(solved) });
  }

  private knownAs(game: ObservationLine["game"]): Known {
    const all = [...this.carried, ...this.given];
    if (all.length === 0) throw new InputError("its game is not in the file; name the game's file too");
    const { name, sha256 } = typeof game === "string" ? { name: game, sha256: undefined } : (game ?? {});
    const alike = all.filter(({ source }) => name !== undefined && baseName(source.name) === baseName(name));
    const candidates = this.given.length > 0 ? this.given : all;
    const found =
      all.find((known) => known.sha256 === sha256) ??
      all.find((known) => known.name === name) ??
      (alike.length === 1 ? alike[0] : undefined) ??
      (candidates.length === 1 && typeof game !== "string" ? candidates[0] : undefined);
    if (found) return found;
    const given = name === undefined ? "missing" : JSON.stringify(name);
    throw new InputError(
      `game is ${given}, but must be ${listed(all.map((known) => JSON.stringify(known.name)))}`,
    );
  }

  private async open({ name, source }: Known, options: OpenOptions): Promise<StudyGame> {
    const asked = JSON.stringify([name, source.name, options]);
    if (!this.opened.has(asked)) {
      const problem = await openProblem(source, options, this.catalog);
      const meant = JSON.stringify([name, problem.record]);
      if (!this.opened.has(meant)) this.opened.set(meant, { name, problem, options });
      this.opened.set(asked, this.opened.get(meant)!);
    }
    return this.opened.get(asked)!;
  }
}

function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}
