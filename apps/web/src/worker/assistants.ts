// Workers on the spare cores, which help with another worker's search.
import { assist, type GameSource, openProblem, type SolveSettings } from "@atsg/toolkit";
import { transfer, wrap } from "comlink";

/** Each assistant holds a copy of the site's tables, and a page may use only so much memory. */
const MOST_ASSISTANTS = 7;

/** Starts the assistants from this worker's own script, and gives a port to each. They end when this worker does. */
export function startAssistants(source: GameSource, settings: SolveSettings): MessagePort[] {
  return Array.from({ length: Math.min(navigator.hardwareConcurrency - 1, MOST_ASSISTANTS) }, () => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(location.href, { type: "module" });
    // The search does without an assistant that fails.
    worker.onerror = (event) => event.preventDefault();
    wrap<{ help: typeof help }>(worker)
      .help(source, { ...settings, starts: undefined }, transfer(port2, [port2]))
      .catch(() => {});
    return port1;
  });
}

/** What an assistant does. */
export async function help(source: GameSource, settings: SolveSettings, port: MessagePort): Promise<void> {
  await assist(await openProblem(source, settings), settings, port);
}
