// For checking routes that a caller or a file gives, which may hold anything.

/** A room as a message shows it. */
export const quoted = (room: unknown): string => JSON.stringify(room) ?? "missing";

/** Checks what came from a file, without changing what the compiler knows of it. */
export const isList = (value: unknown): boolean => Array.isArray(value);
