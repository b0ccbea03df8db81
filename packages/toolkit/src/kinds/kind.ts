// What the toolkit needs to know of a kind of game. No code outside a kind's own folder asks which kind a game is.
import type { Follower, Game, Player, Random, Reply, Strategy } from "@atsg/core";
import type { Risk } from "@atsg/warehouse";
import type { Shift } from "../rota/shift.js";
import type { Arena } from "../play/arena.js";
import type { ShiftView } from "../shift/view.js";
import type { Section } from "../wording/section.js";
import type { GameDetails, GameSource, KindOption, OpenOptions, SolutionFile } from "./recorded.js";

export type { GameDetails, GameSource, KindOption, OpenOptions, SolutionFile, Risk };

/** A game with the names that its file gives it. */
export interface OpenedGame<Rules extends Game = Game> {
  readonly game: Rules;
  /** Empty if the file gives none. */
  readonly title: string;
  readonly players: Readonly<Record<Player, string>>;
  /** True if the players are roles, as in "the defender", rather than names from the file. */
  readonly playersAreRoles?: boolean;
  /** The game's size in a few words, such as "16 rooms, 5 rounds". It is shown after the file's name. */
  readonly size?: string;
  /** The most that the leader can get from one play. A bound that is no lower says nothing, and is not shown. */
  readonly bestPayoff?: number;
  /** What the file was taken to be, in one line, where a file of this kind could be misread. */
  readonly reading?: string;
  readonly details?: GameDetails;
  /** What is valid in the file, but probably not what its author meant. */
  readonly warnings: readonly string[];
}

/** A file format, and how to recognise it. */
export interface Format {
  /** What `convert --to` takes and a solution records. No two formats share a name. */
  readonly name: string;
  readonly summary: string;
  /** In lower case and without the first dot. They decide only where no format recognises the text. */
  readonly extensions: readonly string[];
  /** Whether a file is surely in this format. The formats are asked in the order of the table of kinds. */
  recognises?(text: string, fileName: string): boolean;
  /** Whether a file could be in this format. It is asked last, when neither text nor extension has decided. */
  resembles?(text: string): boolean;
  /** True if a game of any kind may be written in this format. */
  readonly writesAnyKind?: boolean;
  /** True if the format is a table, whose rows and columns people read by their names. */
  readonly isTable?: boolean;
  /** The options that this format takes, beyond those of its kind. */
  readonly options?: readonly KindOption[];
}

/** One pure strategy, drawn at random from a solution. */
export interface Draw {
  /** For programs. It can be written as JSON. */
  readonly value: unknown;
  /** For people, on one line. */
  readonly text: string;
  /** What each guard does, if the game has guards. A rota is made of these. */
  readonly shifts?: readonly Shift[];
  /** True if one line is too crowded for people, who should be given a rota instead. */
  readonly needsRota?: boolean;
}

/** How large a game to generate. */
export interface GenerateOptions {
  readonly seed: number;
  readonly rounds: number;
  readonly guards?: number;
  readonly width?: number;
  readonly height?: number;
  /** One of the kind's formats, if the game is wanted in another than the first. A kind may ignore it. */
  readonly format?: string;
}

/** What `atsg info` says of a game, beyond the name of its file. */
export interface KindFacts {
  /** The fields of `info --json`. */
  readonly data: object;
  /** The same for people: labelled figures, and then any tables. */
  readonly summary: readonly (readonly [label: string, text: string])[];
  readonly sections?: readonly Section[];
}

/**
 * The code of a kind of game. `Terms` are the fields that it adds to a solution, such as `patrols` and `attack`.
 * A kind that leaves out the optional methods has its strategies shown, read and drawn by information set.
 */
export interface KindAdapter<Rules extends Game = Game, Terms extends object = object> {
  /** Throws an `InputError` if the text is faulty. */
  read(source: GameSource, options: OpenOptions): OpenedGame<Rules>;
  /** The text of a file in one of this kind's formats. */
  write?(opened: OpenedGame<Rules>, format: string, onWarning?: (message: string) => void): string;
  /** The same game with its actions named for people, such as by room. It is used when the game is written as a table. */
  withNames?(opened: OpenedGame<Rules>): Game;
  /** The text of a new game in this kind's first format. The same options give the same text. */
  generate?(options: GenerateOptions): string;
  /** What `atsg info` says of the game. */
  facts(opened: OpenedGame<Rules>): KindFacts;
  /** Data that is equal for two files exactly if they hold the same game. By default the file's text decides. */
  identity?(opened: OpenedGame<Rules>): unknown;
  /** Puts a strategy, and the follower's reply to it, in this kind's own terms. */
  terms?(opened: OpenedGame<Rules>, answer: { strategy: Strategy; reply: Reply }, follower: Follower): Terms;
  /** The chances of a theft and of a capture, and the expected loss, if games of this kind have them. */
  risk?(opened: OpenedGame<Rules>, answer: { strategy: Strategy; reply: Reply }): Risk;
  /** What would come of his safest attack on each target, whether or not it pays him, and of his staying away if he may. */
  simpleAttacks?(
    opened: OpenedGame<Rules>,
    terms: Terms,
  ): readonly { readonly leaderValue: number; readonly followerValue: number; readonly risk: Risk }[];
  /**
   * What the leader is to do, for people. If `whole` is true it must leave no part of the strategy out.
   * Give its shares as probability cells, which are then shown with all their digits.
   */
  strategyText?(opened: OpenedGame<Rules>, terms: Terms, whole?: boolean): Section[];
  /** What the follower will do and what comes of it, for people. The first section must tell what he does. */
  replyText?(opened: OpenedGame<Rules>, terms: Terms): Section[];
  /** Reads a strategy back from a file that has it in this kind's own terms. `follower` is whom it is to meet, if known. */
  readTerms?(
    opened: OpenedGame<Rules>,
    file: SolutionFile,
    follower?: Follower,
  ): Strategy | Promise<Strategy>;
  /** Makes a strategy to begin a search with, from a file that has the plan of a team that may be smaller. */
  startFrom?(opened: OpenedGame<Rules>, file: SolutionFile): Strategy | Promise<Strategy>;
  /** Reads what the follower did from a file that has it in this kind's own terms. Undefined if the file has not. */
  readReply?(opened: OpenedGame<Rules>, file: SolutionFile): Reply | undefined | Promise<Reply | undefined>;
  /** Every payoff that one play can give the leader. Without this, a fit takes them from the leaves of the tree. */
  leaderPayoffs?(opened: OpenedGame<Rules>): number[];
  /** Only for a game that can be planned as a whole shift. It must be quick, since every solve asks for it. */
  shift?(opened: OpenedGame<Rules>): ShiftView;
  /** Reads a rota as CSV into this kind's own terms, with its nights equally likely. */
  readRota?(opened: OpenedGame<Rules>, text: string, warn: (message: string) => void): Promise<SolutionFile>;
  /** Only for a game on a floor plan: all that a person needs to play the attacker in it. */
  arena?(opened: OpenedGame<Rules>): Arena;
  /** Returns a function that draws from a file that has a strategy in this kind's own terms. */
  sampler?(file: SolutionFile, random: Random): (() => Draw) | Promise<() => Draw>;
}

/** A kind of game. All that is needed before a file is opened stands here, and `load` fetches the rest. */
export interface GameKind {
  /** Its key in other tables, such as that of pictures in `@atsg/views`. */
  readonly name: string;
  /** What a sentence calls one such game, such as "a Warehouse Game". */
  readonly noun: string;
  readonly formats: readonly Format[];
  readonly options: readonly KindOption[];
  /** Only if its adapter can generate games: what `--size` means for them, and the default. */
  readonly generator?: string;
  /** The field of a solution that holds the strategy in this kind's own terms, such as `patrols`. */
  readonly strategyField?: string;
  /** True if its answers open with a thief and what he costs, rather than with a follower and a payoff. */
  readonly speaksOfThieves?: boolean;
  /** Where two kinds share a `strategyField`, tells whether a hand-written value of it is meant for this kind. */
  recognisesStrategy?(value: unknown): boolean;
  /** Imports the kind's code, so that only a kind that is used is loaded. */
  load(): Promise<KindAdapter>;
}
