// What a document holds at each of its Undo steps.
import type { OpenOptions } from "@atsg/toolkit";

/** A game's file, which may be faulty. */
export interface GameFile {
  readonly name: string;
  readonly text: string;
}

/** A picture of the floor, and the rectangle that it fills in the coordinates of the rooms' positions. */
export interface Backdrop {
  readonly image: Blob;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A document's content at one time. */
export interface Step {
  readonly file: GameFile;
  readonly options?: OpenOptions;
  readonly backdrop?: Backdrop;
}

export interface History {
  readonly steps: readonly Step[];
  readonly at: number;
}
