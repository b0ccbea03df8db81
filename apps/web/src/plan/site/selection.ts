import { computed, effect, signal } from "@preact/signals";
import { focusFault } from "../../parts/field.js";
import { doorsOf } from "./doors.js";
import { drawn } from "./editing.js";
import { renamingBetween, roomNamed } from "./rooms.js";

/** The name of one room, or of the two rooms of a door. */
export const selection = signal<readonly string[]>([]);

// A room stays selected when it is renamed, be it in its field, in the text or by Undo.
let before = drawn.peek();
effect(() => {
  const [from, to] = (drawn.value && renamingBetween(before?.site, drawn.value.site)) ?? [];
  if (to) selection.value = selection.peek().map((name) => (name === from ? to : name));
  before = drawn.value;
});

export const selectedRoom = computed(() =>
  drawn.value && selection.value.length === 1 ? roomNamed(drawn.value.site, selection.value[0]) : undefined,
);

export const selectedDoor = computed(() => {
  const ends = selection.value;
  if (!drawn.value || ends.length !== 2) return undefined;
  return doorsOf(drawn.value.site).find(({ from, to }) => ends.includes(from) && ends.includes(to));
});

/** The part of the side panel that is open. */
export const panel = signal<"details" | "text" | "answer">("details");

/**
 * Selects something, and shows its details unless the user is working on the text. That would drop what is typed
 * in a faulty field, so it then leads to the field instead, and returns false.
 */
export function select(...names: string[]): boolean {
  if (focusFault(".side")) return false;
  selection.value = names;
  if (names.length > 0 && panel.value === "answer") panel.value = "details";
  return true;
}
