// The study that the researcher is making. It survives a reload, and its search goes on while they visit another tab.
import { signal } from "@preact/signals";
import type { PlayedGame } from "../play/scene.js";
import type { GameFile } from "../state/game.js";
import { storedSignal } from "../state/storage.js";
import { buildMaterial, type Finding } from "./building.js";
import { type Design, DESIGN } from "./design.js";
import type { Brief, Material } from "./study.js";

/** What the researcher has chosen and found so far. */
interface Draft {
  /** The games that were added from files. */
  readonly added: readonly GameFile[];
  readonly chosen: readonly PlayedGame[];
  readonly design: Design;
  readonly brief: Brief;
  readonly findings: readonly Finding[];
  /** Missing until every plan has been found. */
  readonly material?: Material;
}

export const draft = await storedSignal<Draft>("study", {
  added: [],
  chosen: [],
  design: DESIGN,
  brief: {
    title: "Get past the guards",
    repeats: 1,
    closing: "Please send the file to the person who invited you.",
  },
  findings: [],
});

/** Stops the search for the plans, if one is running. */
export const search = signal<AbortController | undefined>(undefined);

/** Why the last search failed. */
export const failure = signal<unknown>(undefined);

export function amend(news: Partial<Draft>): void {
  draft.change((old) => ({ ...old, ...news }));
}

/** Changes the games or the design. The plans were found for the old ones, so they go. */
export function redesign(news: Partial<Draft> = {}): void {
  search.value?.abort();
  search.value = failure.value = undefined;
  amend({ ...news, findings: [], material: undefined });
}

export const changeDesign = (news: Partial<Design>): void =>
  redesign({ design: { ...draft.value.design, ...news } });

/** Observations know a game by its file's name, so a game takes the place of another of its name. */
export function choose(game: PlayedGame, isWanted: boolean): void {
  const others = draft.value.chosen.filter(({ name }) => name !== game.name);
  redesign({ chosen: isWanted ? [...others, game] : others });
}

export async function findPlans(): Promise<void> {
  redesign();
  const { signal: stop } = (search.value = new AbortController());
  const { chosen, design } = draft.value;
  try {
    if (chosen.length === 0) throw new Error("Tick at least one game first.");
    const note = (found: Finding): void => {
      if (!stop.aborted) amend({ findings: [...draft.value.findings, found] });
    };
    const material = await buildMaterial(chosen, design, note, stop);
    // Another window may have changed the study meanwhile.
    if (JSON.stringify([chosen, design]) === JSON.stringify([draft.value.chosen, draft.value.design]))
      amend({ material });
  } catch (error) {
    if (!stop.aborted) failure.value = error;
  }
  if (!stop.aborted) search.value = undefined;
}
