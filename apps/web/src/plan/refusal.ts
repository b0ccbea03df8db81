import { signal } from "@preact/signals";

/** Why the last tool did nothing. */
export const refusal = signal<{ error: unknown } | undefined>(undefined);
