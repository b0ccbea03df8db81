// A game's text is stored in Redis once, under its digest, and each job carries only the digest.
import type { Redis } from "ioredis";
import type { Run } from "../settings/run.js";
import { QUEUE_NAME } from "./connection.js";

/** Experiments may share a text, so no runner deletes one. It expires this many seconds after its last runner left. */
const LIFETIME = 7 * 24 * 3600;
/** A worker forgets the texts that it holds once they pass this many characters. */
const MOST_HELD = 50_000_000;

const keyOf = ({ game }: Run): string => `bull:${QUEUE_NAME}:game:${game.record.sha256}`;

const withText = (run: Run, text: string): Run => ({
  ...run,
  game: { ...run.game, source: { ...run.game.source, text } },
});

/** A run as a job carries it. */
export const withoutText = (run: Run): Run => withText(run, "");

/** Sends the texts that Redis lacks, and lengthens the life of those that it has. */
export async function storeTexts(redis: Redis, runs: Iterable<Run>): Promise<void> {
  for (const [key, text] of new Map(Array.from(runs, (run) => [keyOf(run), run.game.source.text]))) {
    if ((await redis.expire(key, LIFETIME)) === 0) await redis.set(key, text, "EX", LIFETIME);
  }
}

/** Returns a function that puts the game's text back into a job's run. It asks Redis only for a text that is new to it. */
export function textRestorer(redis: Redis): (run: Run) => Promise<Run> {
  const held = new Map<string, string>();
  let size = 0;
  return async (run) => {
    const key = keyOf(run);
    const text = held.get(key) ?? (await redis.get(key));
    if (text === null) throw new Error(`Redis no longer holds the text of ${run.game.source.name}`);
    if (!held.has(key)) {
      if (size > MOST_HELD) held.clear();
      size = held.size === 0 ? text.length : size + text.length;
      held.set(key, text);
    }
    return withText(run, text);
  };
}
