// Opens files from the user's disk. No file replaces a document: each becomes one, or adds to one.
import {
  formatNamed,
  ImportableError,
  isShiftAnswer,
  namingFile,
  type OpenOptions,
  type Problem,
  readSolution,
  recogniseGame,
  type SolutionRecord,
} from "@atsg/toolkit";
import type { ImportOptions } from "@atsg/toolkit/import";
import { checkSiteFile, isSiteFile } from "@atsg/toolkit/site-file";
import { listed, type Section } from "@atsg/toolkit/wording";
import { batch, effect, signal } from "@preact/signals";
import { messageOf } from "../parts/fault.js";
import { stemOf, textOfFile } from "../parts/files.js";
import { inAppWords } from "../state/app-words.js";
import { chooseAttacker } from "../state/choices.js";
import { addDocument, contentOf, documents, openDocument, openId } from "../state/documents.js";
import { currentProblem, type GameFile, gameFile, gameOptions, lastOpened, openGame } from "../state/game.js";
import { attackerIn, keepSolution, solved } from "../state/plans.js";
import { inWorker } from "../worker/client.js";
import { adopt, optionsIn } from "./answer/adopting.js";
import { setBackdrop } from "./floor/backdrop.js";
import { pickTool, TOOLS } from "./floor/tools.js";
import { refusal } from "./refusal.js";
import { checked } from "./site/editing.js";
import { panel, select } from "./site/selection.js";

/** An import, and the choices that it is made with. */
export interface Importing {
  /** All that were opened together and could be part of it. */
  readonly offered: readonly File[];
  readonly files: readonly File[];
  readonly options: ImportOptions;
}

/** What the user is told about a file that she has opened. */
export interface Remark {
  readonly text: string;
  readonly isFault?: boolean;
  /** What an import has read and assumed. */
  readonly sections?: readonly (Section & { readonly type: "text" })[];
  /** A file that was refused, but is at least text. */
  readonly file?: GameFile;
  /** An import that she may make with other choices. */
  readonly importing?: Importing;
}

export const remarks = signal<readonly Remark[]>([]);

/** The names of the files that are being read. */
export const beingRead = signal<string | undefined>(undefined);

const say = (remark: Remark): void => void (remarks.value = [...remarks.value, remark]);

openId.subscribe(() =>
  batch(() => {
    select();
    pickTool(TOOLS[0]);
    panel.value = "details";
    refusal.value = undefined;
  }),
);

// A whole shift that has a plan opens on its answer.
let lastRead: number | undefined;
effect(() => {
  if (!lastOpened.value.problem || lastRead === openId.peek()) return;
  lastRead = openId.peek();
  if (isShiftAnswer(solved.peek()?.record ?? {})) panel.value = "answer";
});

/** Opens a text as a document, whether or not it is a game. */
export async function start(file: GameFile, options?: OpenOptions): Promise<void> {
  remarks.value = [];
  await addDocument(file, options);
}

let turn = Promise.resolve();

const namesOf = (files: readonly File[]): string =>
  listed(
    files.map(({ name }) => name),
    "and",
  );

/** Takes some files, after any that are still being read. */
function inTurn(files: readonly File[], take: () => Promise<unknown>): Promise<void> {
  return (turn = turn.then(async () => {
    batch(() => {
      remarks.value = [];
      beingRead.value = namesOf(files);
    });
    await take();
    beingRead.value = undefined;
  }));
}

export const openFiles = (files: readonly File[]): Promise<void> => inTurn(files, () => takeAll(files));

export const importAgain = (importing: Importing): Promise<void> =>
  inTurn(importing.files, () => takeImport(importing));

/** Games come first, since a solution or a picture may be meant for one of them. */
async function takeAll(files: readonly File[]): Promise<void> {
  const sorted = await Promise.all(files.map(sort));
  const ofKind = (...kinds: Sorted["kind"][]): Sorted[] => sorted.filter(({ kind }) => kinds.includes(kind));
  const imported = ofKind("import");
  for (const table of imported.length > 0 ? ofKind("table") : [])
    if (await inWorker((worker) => worker.hasHeadings(table.chosen))) imported.push(table);
  const games = ofKind("game", "table").filter((each) => !imported.includes(each));
  const names: string[] = [];
  const attempt = (step: () => Promise<unknown>, file?: GameFile): Promise<unknown> =>
    step().catch((error: unknown) => say({ text: inAppWords(messageOf(error)), isFault: true, file }));

  for (const { chosen, file } of games) {
    await attempt(async () => {
      await takeGame(file ?? { name: chosen.name, text: await textOfFile(chosen) });
      names.push(gameFile.value.name);
    }, file);
  }
  const offered = ofKind("import", "table").map(({ chosen }) => chosen);
  if (imported.length > 0) {
    if (await takeImport({ offered, files: imported.map(({ chosen }) => chosen), options: {} }))
      names.push(gameFile.value.name);
  } else if (offered.some((table) => remarks.value.some(({ file }) => file?.name === table.name))) {
    const text = "If you meant a table of walks or of rooms, say under Columns what its headings are.";
    say({ text, importing: { offered, files: offered, options: {} } });
  }
  if (names.length > 1) say({ text: `Opened ${listed(names, "and")}. Each is under Documents.` });
  const [picture, ...spare] = ofKind("picture").map(({ chosen }) => chosen);
  if (picture) await attempt(() => takePicture(picture));
  for (const { name } of spare) say({ text: `${name}: a site has only one picture.`, isFault: true });
  for (const { file } of ofKind("solution")) await attempt(() => takeSolution(file!));
}

interface Sorted {
  /** A "table" has no pairs of payoffs. */
  readonly kind: "game" | "table" | "import" | "solution" | "picture";
  readonly chosen: File;
  /** Missing if it is not text. */
  readonly file?: GameFile;
}

/** No game has both of these keys. */
const isSolution = (text: string): boolean =>
  /^\s*\{/.test(text) && /"method"\s*:/.test(text) && /"follower"\s*:/.test(text);

async function sort(chosen: File): Promise<Sorted> {
  if (chosen.type.startsWith("image/")) return { kind: "picture", chosen };
  let file: GameFile | undefined;
  try {
    file = { name: chosen.name, text: await textOfFile(chosen) };
    if (isSolution(file.text)) return { kind: "solution", chosen, file };
    const isMatrix = formatNamed(recogniseGame(file.name, file.text).format).format.options?.includes(
      "zeroSum",
    );
    return { kind: isMatrix && !(await openGame(file).catch(() => false)) ? "table" : "game", chosen, file };
  } catch (error) {
    return { kind: error instanceof ImportableError ? "import" : "game", chosen, file };
  }
}

/** It throws if the file is broken. */
async function takeGame(file: GameFile): Promise<void> {
  let problem: Problem;
  try {
    problem = await openGame(file);
  } catch (error) {
    // A site may have been saved before it was finished.
    if (
      (isSiteFile(file.text) || /\.ya?ml$/i.test(file.name)) &&
      checkSiteFile(file.text).draft?.rooms.length
    )
      return addDocument(file);
    await openGame(file, { zeroSum: true }).catch(() => Promise.reject(error as Error));
    say({
      text: `${file.name} has one number in each cell. It is read as what the row player wins and the column player loses.`,
    });
    return addDocument(file, { zeroSum: true });
  }
  // A table of targets does not say how many guards there are.
  return addDocument(file, problem.kind.name === "targets" ? { guards: problem.record.guards } : undefined);
}

/** Makes a site of the files, or says why not. Either way she can try again with other choices. */
async function takeImport(importing: Importing): Promise<boolean> {
  const { files, options } = importing;
  try {
    const { text, sections } = await inWorker((worker) => worker.importFiles(files, options));
    await addDocument({ name: `${stemOf(files[0].name)}.yaml`, text });
    say({
      text: `Made a site of ${namesOf(files)}.`,
      sections: sections.map((section) => ({ ...section, lines: section.lines.map(inAppWords) })),
      importing,
    });
    return true;
  } catch (error) {
    say({ text: inAppWords(messageOf(error)), isFault: true, importing });
    return false;
  }
}

async function takePicture(picture: File): Promise<void> {
  if (!checked.value) throw new Error(`${picture.name}: only a site can have a picture. Open a site first.`);
  await setBackdrop(picture);
}

/** A solution goes to the document that it was found for or, if that has been edited since, to the open one. */
async function takeSolution({ name, text }: GameFile): Promise<void> {
  const saved = (await namingFile(name, () => readSolution(text))) as unknown as SolutionRecord;
  if (!saved.game?.sha256 || !saved.follower || !saved.options || !saved.status)
    throw new Error(`${name}: this is not a whole solution, as Save solution writes it.`);
  const own = await documentWith(saved.game.sha256);
  if (own !== undefined) await openDocument(own);
  const [id, file] = [openId.value, gameFile.value];
  const options = own === undefined ? gameOptions.value : optionsIn(await currentProblem(), saved.game);
  try {
    const problem = await openGame(file, options);
    const record = await inWorker((worker) => worker.judge(problem.source, options, saved, name));
    const isKept = keepSolution({ problem, record }, id);
    if (id !== openId.value) return;
    await adopt(problem);
    chooseAttacker(problem, attackerIn(record));
    panel.value = "answer";
    if (!isKept)
      say({
        text: `${name}: the plan that ${file.name} has for these settings is as good or better, so it stays.`,
      });
    else if (own === undefined)
      say({
        text: `${name} was saved from another version of the game. Its figures have been worked out afresh for ${file.name}.`,
      });
  } catch (error) {
    if (own !== undefined) throw error;
    throw new Error(
      `${messageOf(error)}\nThis solution was saved for ${saved.game.name}. Open that game first.`,
      { cause: error },
    );
  }
}

/** The document whose text has this digest. The open one is tried first. */
async function documentWith(sha256: string): Promise<number | undefined> {
  for (const id of [openId.value, ...documents.value.map(({ id }) => id)]) {
    const text = (await contentOf(id).catch(() => undefined))?.file.text;
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));
    if (digest.every((byte, at) => byte === parseInt(sha256.slice(2 * at, 2 * at + 2), 16))) return id;
  }
  return undefined;
}
