import { mkdir, open, truncate } from "node:fs/promises";
import { lock, type LockOptions } from "proper-lockfile";
import { fileError } from "../../files/read-text.js";
import { warn } from "../../terminal/warn.js";
import type { Brief } from "./brief.js";
import { ResultReader, resultsPath } from "./reader.js";
import type { Result } from "./result.js";

const LOCK: LockOptions = {
  // A holder renews its lock, so one that is this many milliseconds old was left by a killed runner.
  stale: 5000,
  retries: { retries: 3000, factor: 1.2, minTimeout: 10, maxTimeout: 200, randomize: true },
  // A runner that was suspended may lose its lock. At worst a run is written twice, and readers keep the first.
  onCompromised: () => {},
};

/** The results.jsonl of a folder. Any number of runners may share it, and be killed at any moment. */
export class ResultStore {
  private readonly reader: ResultReader;
  private lastTurn: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly path: string,
    private readonly shard: string,
  ) {
    this.reader = new ResultReader(path);
  }

  /** Opens a folder's results, and makes the folder and the file if need be. Each result that is added names the `shard`. */
  static async open(folder: string, shard = "1/1"): Promise<ResultStore> {
    const store = new ResultStore(resultsPath(folder), shard);
    try {
      await mkdir(folder, { recursive: true });
      await store.append("");
    } catch (error) {
      throw fileError(error, `cannot keep results in ${folder}`);
    }
    await store.refresh();
    return store;
  }

  /** The result of a run, as of the last `refresh` or `add`. */
  get(runId: string): Brief | undefined {
    return this.reader.results.get(runId);
  }

  /** Takes in what other runners have recorded. */
  refresh(): Promise<void> {
    return this.exclusively(() => this.catchUp());
  }

  /** Resolves once the result is on the disk. A run that is already there is not written again. */
  add(result: Result): Promise<void> {
    return this.exclusively(async () => {
      await this.catchUp();
      if (this.get(result.runId)) return;
      await this.append(`${JSON.stringify({ ...result, shard: this.shard })}\n`);
      await this.catchUp();
    });
  }

  /** Under the lock nobody is writing, so a last line without its newline was left by a kill. */
  private async catchUp(): Promise<void> {
    const ending = await this.reader.readOn();
    if (ending === "unterminated") await this.append("\n");
    if (ending === "torn") {
      warn(`${this.path}: dropped a torn last line; its run counts as not done`);
      await truncate(this.path, this.reader.offset);
    }
  }

  private async append(text: string): Promise<void> {
    const file = await open(this.path, "a");
    try {
      await file.appendFile(text);
      await file.datasync();
    } finally {
      await file.close();
    }
  }

  private exclusively(work: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(async () => {
      const release = await lock(this.path, LOCK);
      try {
        await work();
      } finally {
        await release().catch(() => {});
      }
    });
    this.lastTurn = turn.catch(() => {});
    return turn.catch((error) => {
      throw fileError(error, this.path);
    });
  }
}
