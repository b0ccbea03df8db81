// The site that is being edited. Its text is the only copy: the drawing is read from it, and written back to it.
import { checkSiteFile, isSiteFile, type Site } from "@atsg/toolkit/site-file";
import { placedOnMap } from "@atsg/views";
import { computed, effect, signal } from "@preact/signals";
import { gameFile } from "../../state/game.js";
import { changeText, work } from "../../state/work.js";
import { refusal } from "../refusal.js";
import { layOut } from "./layout.js";
import { placeTheRest } from "./positions.js";
import { type Renaming, rewriteSite } from "./rewrite.js";

/** The text of a site with nothing drawn yet. */
export const EMPTY_SITE = `formatVersion: 1
name: New site
rounds: 8
clock: { start: "22:00", minutesPerRound: 5 }
guards: 1
entrances: []
doors: {}
targets: {}
capture: { reward: 0, penalty: 0 }
`;

/** What the text holds and what is wrong with it. It is missing if the game is of a kind that cannot be drawn. */
export const checked = computed(() => {
  const { name, text } = gameFile.value;
  return /\.ya?ml$/i.test(name) || isSiteFile(text) ? checkSiteFile(text) : undefined;
});

/** The site as its text has it, finished or not. It is missing while the text has any other fault. */
export const site = computed(() => checked.value?.site ?? checked.value?.draft);

/** The last site that could be read from this file, with a position for every room. */
export const drawn = signal<{ site: Site; opening: number } | undefined>(undefined);

const opening = computed(() => work.value.opening);

effect(() => {
  const [current, from] = [site.value, opening.value];
  let isCurrent = true;
  const show = (placed: Site): void => {
    if (isCurrent) drawn.value = { site: placeTheRest(placed), opening: from };
  };
  if (drawn.peek()?.opening !== from) drawn.value = undefined;
  if (!current) return;
  const onMap = placedOnMap(current);
  if (onMap) show(onMap);
  else if (current.rooms.length < 2 || current.rooms.some(({ position }) => position)) show(current);
  else layOut(current).then(show, () => show(current));
  return () => void (isCurrent = false);
});

/** Changes what is not drawn, such as the number of rounds. It throws if a site file could not hold the result. */
export function editSite(edit: (site: Site) => Site, sort?: string, renaming?: Renaming): void {
  const before = site.value;
  if (before) changeText(rewriteSite(gameFile.value.text, before, edit(before), renaming), sort);
}

/** Changes rooms or doors. Every room's position goes into the file too, or the others would be laid out afresh. */
export function editDrawing(edit: (site: Site) => Site, sort?: string, renaming?: Renaming): void {
  const places = new Map(drawn.value?.site.rooms.map(({ name, position }) => [name, position]));
  const pinned = (before: Site): Site => ({
    ...before,
    rooms: before.rooms.map((room) => ({ ...room, position: room.position ?? places.get(room.name) })),
  });
  const edited = (before: Site): Site => {
    // Coordinates hold the rooms of a map in place, until one is moved or added by hand.
    const onMap = placedOnMap(before) && edit(before);
    return onMap?.rooms.every(({ position }) => !position) ? onMap : edit(pinned(before));
  };
  editSite(edited, sort, renaming);
}

/** The same for a click or a key, which has no field to show a fault in. It returns whether the change was made. */
export function tryDrawing(edit: (site: Site) => Site): boolean {
  try {
    editDrawing(edit);
    refusal.value = undefined;
    return true;
  } catch (error) {
    refusal.value = { error };
    return false;
  }
}
