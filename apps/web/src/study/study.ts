// What a study's file holds, beside the program that plays it.
import type { Challenge } from "@atsg/toolkit/play";
import type { Scene } from "../play/scene.js";

/** One game of a study. */
export interface StudyGame {
  readonly scene: Scene;
  /** By the plan's name, which is sealed in the participants' file. A plan that could not be found for this game is missing. */
  readonly plans: Readonly<Partial<Record<string, Challenge>>>;
}

/** The games of a study, with their plans. */
export interface Material {
  readonly games: readonly StudyGame[];
  /** A made-up plan for the first game, to learn on. */
  readonly practice: Challenge;
}

/** What the researcher tells the participants, and asks of them. */
export interface Brief {
  readonly title: string;
  /** How many times each participant plays each game. */
  readonly repeats: number;
  /** What they read at the end, such as where to send their file. */
  readonly closing: string;
}

export interface Study extends Material, Brief {
  /** Tells this study's progress from another's, in a participant's browser. */
  readonly id: string;
}

/** The id of the element that holds the study as JSON. */
export const STUDY_ELEMENT = "study";
