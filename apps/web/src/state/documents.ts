// The user's documents. Each is a game with its Undo steps, its picture, its settings, its plans and its rotas.
import type { OpenOptions } from "@atsg/toolkit";
import { batch, computed, signal } from "@preact/signals";
import { EXAMPLES } from "./examples.js";
import { change, entriesIn, load, remove, unlessBlocked, valueAt } from "./storage.js";
import type { GameFile, History, Step } from "./step.js";

/** What the list of documents shows of one. */
export interface Listed {
  readonly id: number;
  readonly name: string;
  /** When it was last edited, in milliseconds since 1970. */
  readonly changed: number;
}

const LIST = "documents/";

/** A window remembers its document through a reload, whatever the other windows have open. */
const LAST_OPEN = "open document";

/** The key of a part of a document. */
export const keyIn = (id: number, part = ""): string => `document/${id}/${part}`;

export const historyOf = (id: number): History | undefined => valueAt(keyIn(id, "history"));

/** The one that was last edited comes first. */
export const documents = computed(() =>
  entriesIn<Listed>(LIST)
    .map(([, listed]) => listed)
    .sort((one, other) => other.changed - one.changed),
);

/** The document that this window has open. */
export const openId = signal(0);

/** Changes a document's steps, and lists it under the name that its file then has. */
export function changeHistory(id: number, how: (old?: History) => History, changed = Date.now()): void {
  batch(() => {
    change(keyIn(id, "history"), how);
    const { steps, at } = historyOf(id)!;
    const listed = { id, name: steps[at].file.name, changed };
    change<Listed>(LIST + id, () => listed);
  });
}

/** It throws if a full store took the document's name, but not its text. */
export async function contentOf(id: number): Promise<Step> {
  await load(keyIn(id, "history"));
  const history = historyOf(id);
  if (history) return history.steps[history.at];
  throw new Error("The browser has not kept this document, since its store was full.");
}

export async function openDocument(id: number): Promise<void> {
  await contentOf(id);
  await load(keyIn(id));
  openId.value = id;
}

/** Opens a file as a new document, unless one holds it already. A name that is taken gets a number. */
export async function addDocument(file: GameFile, options?: OpenOptions): Promise<void> {
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? file.name : file.name.replace(/(\.\w+)*$/, ` (${copy})$&`);
    const namesake = documents.value.find((listed) => listed.name === name);
    if (!namesake) return create(Date.now() + Math.random(), { file: { ...file, name }, options });
    const held = await contentOf(namesake.id).catch(() => undefined);
    if (held?.file.text === file.text) return openDocument(namesake.id);
  }
}

export async function removeDocument(id: number): Promise<void> {
  await load(keyIn(id));
  batch(() => [LIST + id, ...entriesIn(keyIn(id)).map(([key]) => key)].forEach(remove));
}

function create(id: number, step: Step): Promise<void> {
  changeHistory(id, (old) => old ?? { steps: [step], at: 0 });
  return openDocument(id);
}

/** Opens this window's document, or else the latest, or else the first example. */
async function openAny(): Promise<void> {
  const own = documents.value.filter(
    ({ id }) => String(id) === unlessBlocked(() => sessionStorage.getItem(LAST_OPEN)),
  );
  for (const { id } of [...own, ...documents.value]) {
    if (await contentOf(id).catch(() => undefined)) return openDocument(id);
  }
  return create(0, { file: EXAMPLES[0].file });
}

/** Must have ended before anything reads the open document. */
export async function startDocuments(): Promise<void> {
  await load(LIST);
  await openAny();
  openId.subscribe((id) => unlessBlocked(() => sessionStorage.setItem(LAST_OPEN, String(id))));
  const isGone = computed(() => !historyOf(openId.value));
  isGone.subscribe((gone) => gone && void openAny());
}
