import type { VNode } from "preact";

/** What went wrong, in words. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A message of the toolkit, which is written to follow a file's name, as a sentence of its own. */
export function sentence(message: string): string {
  return message.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/[^.?!]$/, "$&.");
}

/** Shows an error, and has a screen reader say it. It shows nothing if there is none. */
export function Fault({ error }: { error: unknown }): VNode | null {
  return error ? (
    <p class="notice fault" role="alert">
      {messageOf(error)}
    </p>
  ) : null;
}
