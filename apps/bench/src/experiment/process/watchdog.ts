// A thread in each run's process. It keeps watch while a solver blocks the main thread.
import { workerData } from "node:worker_threads";
import { writeNote } from "../../processes/notes.js";
import { killTree } from "../../processes/process-tree.js";
import { type Note, residentMegabytes, WATCHDOG_CHANNEL } from "./protocol.js";

/** Milliseconds between looks. A process can fill some tens of megabytes in that time. */
const PERIOD = 20;
/** Looks between signs of life. */
const HEARTBEAT = 10;

const memoryLimitMb = workerData as number;
let peak = 0;
let looks = 0;

function die(): void {
  killTree(process.pid);
  process.kill(process.pid, "SIGKILL");
}

function look(): void {
  const megabytes = residentMegabytes();
  const note: Note<never> = { kind: "memory", megabytes };
  // The pipe breaks when the runner dies, however it dies.
  if ((megabytes > peak || ++looks % HEARTBEAT === 0) && !writeNote(WATCHDOG_CHANNEL, note)) die();
  peak = Math.max(peak, megabytes);
  if (megabytes > memoryLimitMb) die();
}

look();
setInterval(look, PERIOD);
