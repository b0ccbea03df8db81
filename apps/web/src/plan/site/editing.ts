// The site that is being edited. Its text is the only copy: the drawing and the fields are read from it, and change it.
import { checkSiteFile, isSiteFile, type Site } from "@atsg/toolkit/site-file";
import { placedOnMap } from "@atsg/views";
import { computed, effect, signal } from "@preact/signals";
import { gameFile } from "../../state/game.js";
import { changeText, work } from "../../state/work.js";
import { refusal } from "../refusal.js";
import { layOut } from "./layout.js";
import { placeTheRest, type Point } from "./positions.js";
import { type Edit, rewrite, type Rewritten } from "./rewrite.js";
import { placeRooms, renamingBetween, roomNamed } from "./rooms.js";
import { SiteText } from "./site-text.js";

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

const lastEdit = signal<Rewritten | undefined>(undefined);

/** What the text holds and what is wrong with it. It is missing if the game is of a kind that cannot be drawn. */
export const checked = computed(() => {
  const { name, text } = gameFile.value;
  if (text === lastEdit.peek()?.text) return lastEdit.peek()!.checked;
  return /\.ya?ml$/i.test(name) || isSiteFile(text) ? checkSiteFile(text) : undefined;
});

/** The site as its text has it, finished or not. It is missing while the text has any other fault. */
export const site = computed(() => checked.value?.site ?? checked.value?.draft);

/** The same site's values as they are typed. This one is only for reading. */
export const siteText = computed(() => site.value && new SiteText(gameFile.value.text, site.value));

/** What else the last edit had to change, for as long as it is the last. */
export const news = computed(() =>
  lastEdit.value?.text === gameFile.value.text ? lastEdit.value.news : undefined,
);

/** The last site that could be read from this file, with a position for every room. */
export const drawn = signal<{ site: Site; opening: number } | undefined>(undefined);

const opening = computed(() => work.value.opening);

/** Where the rooms of a file without positions were first laid out. They stay there through its edits. */
let laidOut = new Map<string, Point | undefined>();

effect(() => {
  const [current, from] = [site.value, opening.value];
  let isCurrent = true;
  const show = (placed: Site): void => {
    if (isCurrent) drawn.value = { site: placeTheRest(placed), opening: from };
  };
  if (drawn.peek()?.opening !== from) {
    drawn.value = undefined;
    laidOut.clear();
  }
  if (!current) return;
  const [oldName, newName] = renamingBetween(drawn.peek()?.site, current) ?? [];
  if (newName && laidOut.has(oldName!)) laidOut.set(newName, laidOut.get(oldName!));
  const { rooms } = current;
  const onMap = placedOnMap(current);
  if (onMap) show(onMap);
  else if (rooms.length < 2 || rooms.some(({ position }) => position)) show(current);
  else if (rooms.filter(({ name }) => laidOut.has(name)).length > rooms.length / 2)
    show({ ...current, rooms: rooms.map((room) => ({ ...room, position: laidOut.get(room.name) })) });
  else {
    const keep = (placed: Site): void => {
      if (isCurrent) laidOut = new Map(placed.rooms.map(({ name, position }) => [name, position]));
      show(placed);
    };
    layOut(current).then(keep, () => show(current));
  }
  return () => void (isCurrent = false);
});

/** Changes the site's text, as a step that can be undone. It throws the reason if a site file could not hold the result. */
export function editSite(edit: Edit, sort?: string): void {
  if (!site.value) return;
  lastEdit.value = rewrite(gameFile.value.text, site.value, edit);
  changeText(lastEdit.value.text, sort);
}

/** The same for a click or a key, which has no field to show a fault in. It returns whether the change was made. */
export function tryEdit(edit: Edit, sort?: string): boolean {
  try {
    editSite(edit, sort);
    refusal.value = undefined;
    return true;
  } catch (error) {
    refusal.value = { error };
    return false;
  }
}

/** Puts a room somewhere. The file then gets every room's position, or the others would be laid out afresh. */
export function moveRoom(file: SiteText, name: string, to: Point): void {
  const unplaced = drawn.value!.site.rooms.filter((room) => !roomNamed(file.site, room.name)?.position);
  placeRooms(file, new Map([...unplaced.map((room) => [room.name, room.position!] as const), [name, to]]));
}
