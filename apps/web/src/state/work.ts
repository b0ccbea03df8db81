// The user's work, with the steps that Undo and Redo go through. All of it survives a reload.
import type { OpenOptions } from "@atsg/toolkit";
import { computed } from "@preact/signals";
import { EXAMPLES } from "./examples.js";
import { storedSignal } from "./storage.js";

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

export interface Work {
  /** Stays the same while one file is edited, and changes when another is opened. */
  readonly opening: number;
  readonly file: GameFile;
  readonly options?: OpenOptions;
  readonly backdrop?: Backdrop;
}

/** Undo reaches back this many steps, or fewer if their texts together have more than this many characters. */
const MOST = { steps: 200, characters: 4_000_000 };

/** Changes of one sort that follow each other within this many milliseconds, such as typing, are one step. */
const PAUSE = 1000;

const history = await storedSignal<{ steps: readonly Work[]; at: number }>("history", {
  steps: [{ opening: 0, file: EXAMPLES[0].file }],
  at: 0,
});

export const work = computed(() => history.value.steps[history.value.at]);
export const canUndo = computed(() => history.value.at > 0);
export const canRedo = computed(() => history.value.at < history.value.steps.length - 1);

let last: { sort?: string; time: number } | undefined;

/** Changes the work, as a step that can be undone. Quick changes of the same `sort` make one step. */
export function changeWork(change: Partial<Work>, sort?: string): void {
  const { steps, at } = history.value;
  const goesOn = sort !== undefined && sort === last?.sort && performance.now() - last.time < PAUSE;
  last = { sort, time: performance.now() };
  const kept = steps.slice(0, goesOn ? at : at + 1).slice(-MOST.steps);
  let characters = kept.reduce((sum, { file }) => sum + file.text.length, 0);
  while (kept.length > 1 && characters > MOST.characters) characters -= kept.shift()!.file.text.length;
  history.value = { steps: [...kept, { ...steps[at], ...change }], at: kept.length };
}

export function changeText(text: string, sort?: string): void {
  const { file } = work.value;
  if (text !== file.text) changeWork({ file: { ...file, text } }, sort);
}

/** Puts another file in place of the work. Undo brings the work back. */
export function startWork(file: GameFile, options?: OpenOptions): void {
  changeWork({ opening: Date.now(), file, options, backdrop: undefined });
}

export function undo(): void {
  if (canUndo.value) stepBy(-1);
}

export function redo(): void {
  if (canRedo.value) stepBy(1);
}

function stepBy(count: number): void {
  last = undefined;
  history.value = { ...history.value, at: history.value.at + count };
}
