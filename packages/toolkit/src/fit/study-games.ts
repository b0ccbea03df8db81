import { InputError } from "@atsg/core";
import type { Catalog } from "../catalog/catalog.js";
import type { GameSource, OpenOptions } from "../kinds/kind.js";
import { formatNamed, recogniseGame } from "../problem/formats.js";
import { digestOf, openProblem, type Problem } from "../problem/problem.js";
import { listed } from "../wording/numbers.js";
import type { Place } from "./bad-lines.js";
import { freeName, type GameLine, type ObservationLine, type Placed } from "./lines.js";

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
  /** By their id, the game lines in the order of the files. */
  private readonly definitions = new Map<string, { readonly place: Place; readonly known: Known }[]>();
  /** By a game's name and options, and also by its name and record, since different options can mean the same game. */
  private readonly opened = new Map<string, StudyGame>();

  constructor(private readonly catalog: Catalog) {}

  async give(source: GameSource, options: OpenOptions): Promise<void> {
    this.given.push({ name: source.name, source, sha256: await digestOf(source), options });
  }

  /**
   * Takes in a game line. The same line may come many times, as each participant's file has it. A game that was
   * changed between two files keeps its id, and is given a name of its own.
   */
  async carry({ place, line }: Placed<GameLine>): Promise<void> {
    const { defineGame: id, file, text, settings: options = {} } = line;
    const earlier = this.definitions.get(id) ?? [];
    let known = earlier.find(
      ({ known }) => known.source.text === text && JSON.stringify(known.options) === JSON.stringify(options),
    )?.known;
    if (!known) {
      const source = recogniseGame(file, text, this.catalog);
      const name = freeName(id, (each) => this.carried.some((other) => other.name === each));
      known = { name, source, sha256: await digestOf(source), options };
      await this.open(known, options);
      this.carried.push(known);
    }
    earlier.push({ place, known });
    this.definitions.set(id, earlier);
  }

  /** The game that a line's `game` field means. A solution's own rounds or guards hold unless an option replaces them. */
  find({ place, line: { game } }: Placed<ObservationLine>): Promise<StudyGame> {
    const known = (typeof game === "string" && this.definedFor(game, place)) || this.knownAs(game);
    if (typeof game !== "object" || game.sha256 !== known.sha256) return this.open(known, known.options);
    const names = ["leader" as const, ...formatNamed(known.source.format, this.catalog).kind.options];
    const solved = names.map((name) => [name, known.options[name] ?? game[name]] as const);
    return this.open(known, { ...known.options, ...Object.fromEntries(solved) });
  }

  /** Where an id stands for several games, a line means the one that its own file defined last. */
  private definedFor(id: string, { file, line }: Place): Known | undefined {
    const all = this.definitions.get(id) ?? [];
    if (all.every(({ known }) => known === all[0].known)) return all.at(0)?.known;
    const own = all.filter(({ place }) => place.file === file);
    if (own.length > 0) return (own.findLast(({ place }) => place.line < line) ?? own[0]).known;
    throw new InputError(
      `other files define ${JSON.stringify(id)} as different games, and this one does not say which`,
    );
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
