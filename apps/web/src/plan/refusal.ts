import { signal } from "@preact/signals";
import type { GameFile } from "../state/game.js";

/** Why the last file was not opened, or the last tool did nothing. It has the `file` if that is at least text. */
export const refusal = signal<{ error: unknown; file?: GameFile } | undefined>(undefined);
