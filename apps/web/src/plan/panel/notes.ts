import { computed } from "@preact/signals";
import { messageOf } from "../../parts/fault.js";
import { lastOpened } from "../../state/game.js";
import { checked } from "../site/editing.js";

/** Something that is wrong with the game's text, or probably not meant. */
export interface Note {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** A site's reader gives each note its place. For other games, a message names its line if it has one. */
export const notes = computed((): Note[] => {
  const site = checked.value;
  if (site && site.faults.length > 0) return site.faults.map((note) => ({ ...note, severity: "error" }));
  const { problem, error } = lastOpened.value;
  if (site) return site.warnings.map((note) => ({ ...note, severity: "warning" }));
  const note = (severity: Note["severity"], message: string): Note => ({
    severity,
    message,
    line: Number(/\bline (\d+)/.exec(message)?.[1]) || undefined,
  });
  return error
    ? [note("error", messageOf(error))]
    : (problem?.warnings ?? []).map((text) => note("warning", text));
});
