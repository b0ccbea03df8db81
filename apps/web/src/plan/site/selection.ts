import { computed, signal } from "@preact/signals";
import { drawn } from "./editing.js";
import { doorsOf, roomNamed } from "./edits.js";

/** The name of one room, or of the two rooms of a door. */
export const selection = signal<readonly string[]>([]);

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

/** Selects something, and shows its details unless the user is working on the text. */
export function select(...names: string[]): void {
  selection.value = names;
  if (names.length > 0 && panel.value === "answer") panel.value = "details";
}
