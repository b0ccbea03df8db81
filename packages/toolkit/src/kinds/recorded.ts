// A game as plain data: its file, the options that it is opened with, and what a solution records of it.
import type { Strategy } from "@atsg/core";
import type { Clock } from "../rota/shift.js";

/** The choices that a game's file leaves open. Each kind takes only some of them. */
export interface OpenOptions {
  /** The player who commits. By default it is the file's first player. */
  readonly leader?: 1 | 2;
  /** Replaces the number of rounds that the file gives. */
  readonly rounds?: number;
  /** Replaces the number of guards that the file gives. On a site they may then start anywhere. */
  readonly guards?: number;
  /** Reads a matrix of single numbers, each of which the row player wins and the column player loses. */
  readonly zeroSum?: boolean;
  /** The name of one of a site's `options`, which is then laid over the site. */
  readonly option?: string;
}

/** An option that only some kinds of game take. */
export type KindOption = Exclude<keyof OpenOptions, "leader">;

/** A game file as plain data, which can be sent to another thread or machine. */
export interface GameSource {
  /** What messages call the file, such as its path. */
  readonly name: string;
  /** The name of its format, such as `efg`. */
  readonly format: string;
  readonly text: string;
}

/** What a solution records of its game, so that it can be evaluated again, or drawn from without the game's file. */
export interface GameDetails extends Pick<OpenOptions, KindOption> {
  /** The name of each room, if the floor plan names any. */
  readonly rooms?: readonly string[];
  /** The name that the file gives the game, for the head of a rota. */
  readonly title?: string;
  /** Where each guard starts, if a site fixes that. There is then no `guards`. */
  readonly starts?: readonly string[];
  readonly clock?: Clock;
  /** A name for each guard, if the site names any. */
  readonly guardNames?: readonly string[];
  /** The rooms that a guard must visit at least once in `every` rounds. */
  readonly checks?: readonly { readonly room: string; readonly every: number }[];
  /** Where on earth each room is, in degrees, if the site says so. */
  readonly coordinates?: Readonly<Record<string, { readonly latitude: number; readonly longitude: number }>>;
}

/** A strategy as a file gives it: what `atsg solve --json` prints, or only the part of it that is the strategy. */
export interface SolutionFile {
  readonly game?: GameDetails & {
    readonly name?: string;
    readonly format?: string;
    readonly sha256?: string;
    readonly leader?: 1 | 2;
  };
  readonly follower?: {
    readonly name: string;
    readonly alpha: number;
    readonly alphaRange?: readonly [low: number, high: number];
    readonly lambda?: number;
    readonly parameters?: Readonly<Record<string, number>>;
  };
  readonly slack?: number;
  readonly strategy?: Strategy | null;
  /** A kind's own terms, such as `patrols`. They are not checked until the kind reads them. */
  readonly [key: string]: unknown;
}
