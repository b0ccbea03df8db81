// The open document's content, with the steps that Undo and Redo go through.
import { computed } from "@preact/signals";
import { changeHistory, historyOf, openId, startDocuments } from "./documents.js";
import { migrate } from "./migration.js";
import type { History, Step } from "./step.js";

/** Undo reaches back this many steps, or fewer if their texts together have more than this many characters. */
const MOST = { steps: 200, characters: 4_000_000 };

/** Changes of one sort that follow each other within this many milliseconds, such as typing, are one step. */
const PAUSE = 1000;

await migrate();
await startDocuments();

/** A document that is deleted stays on show until the next has been fetched. */
let lastSeen: History;
const history = computed(() => (lastSeen = historyOf(openId.value) ?? lastSeen));

/** `opening` is the id of the document. */
export const work = computed(() => ({ ...history.value.steps[history.value.at], opening: openId.value }));
export const canUndo = computed(() => history.value.at > 0);
export const canRedo = computed(() => history.value.at < history.value.steps.length - 1);

let last: { id: number; sort?: string; time: number } | undefined;

/** Changes the work, as a step that can be undone. Quick changes of the same `sort` make one step. */
export function changeWork(change: Partial<Step>, sort?: string): void {
  const [id, seen, time] = [openId.value, history.value, performance.now()];
  const goesOn = sort !== undefined && sort === last?.sort && id === last.id && time - last.time < PAUSE;
  last = { id, sort, time };
  changeHistory(id, (stored = seen) => {
    const { steps, at } = stored;
    // A step that another window has made meanwhile is never overwritten.
    const kept = steps.slice(0, goesOn && stored === seen ? at : at + 1).slice(-MOST.steps);
    let characters = kept.reduce((sum, { file }) => sum + file.text.length, 0);
    while (kept.length > 1 && characters > MOST.characters) characters -= kept.shift()!.file.text.length;
    return { steps: [...kept, { ...steps[at], ...change }], at: kept.length };
  });
}

export function changeText(text: string, sort?: string): void {
  const { file } = work.value;
  if (text !== file.text) changeWork({ file: { ...file, text } }, sort);
}

export function undo(): void {
  if (canUndo.value) stepBy(-1);
}

export function redo(): void {
  if (canRedo.value) stepBy(1);
}

function stepBy(count: number): void {
  const seen = history.value;
  last = undefined;
  changeHistory(openId.value, ({ steps, at } = seen) => ({ steps, at: steps[at + count] ? at + count : at }));
}
