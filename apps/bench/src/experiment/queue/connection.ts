import { InputError } from "@atsg/core";
import { Redis } from "ioredis";
import { warn } from "../../terminal/warn.js";
import type { Run } from "../settings/run.js";

/** The BullMQ queue that every experiment and worker on one Redis database shares. */
export const QUEUE_NAME = "atsg";

/** A job of version 1 carries its game's text. One of version 2 does not, so an older worker must refuse it. */
export const JOB_VERSION = 2;

/** What a job carries. */
export interface JobData {
  readonly formatVersion: number;
  readonly run: Run;
}

/** Milliseconds in which Redis must answer at the start. */
const FIRST_CONTACT = 4000;
/** Milliseconds between attempts to reach it again, once it has answered. */
const RETRY_DELAY = 1000;

export interface Connection {
  readonly redis: Redis;
  /** The URL without its user and password, for messages. */
  readonly address: string;
}

/** Fails at once if Redis cannot be reached. After that it waits out any outage. */
export async function connect(url: string): Promise<Connection> {
  const address = addressOf(url);
  let established = false;
  let complaint: string | undefined;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (established ? RETRY_DELAY : null),
  });
  redis.on("error", ({ message, code }: NodeJS.ErrnoException) => {
    const first = complaint === undefined;
    complaint ??= message || code;
    if (established && first) warn(`lost Redis at ${address} (${complaint}); waiting for it`);
  });

  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_, reject) => {
    timer = setTimeout(reject, FIRST_CONTACT, new Error(`no answer in ${FIRST_CONTACT / 1000} s`));
  });
  try {
    await Promise.race([redis.connect().then(() => redis.ping()), silence]);
    // A database that does not exist is only reported, and the connection goes on with database 0.
    if (complaint) throw new Error(complaint);
  } catch (error) {
    if (redis.status !== "end") redis.disconnect();
    throw new Error(`cannot use Redis at ${address}: ${complaint ?? (error as Error).message}`, {
      cause: error,
    });
  } finally {
    clearTimeout(timer);
  }
  established = true;
  redis.on("ready", () => (complaint = undefined));
  return { redis, address };
}

/** A malformed URL is not quoted, since there is no telling which part of it is the password. */
function addressOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname) && !url.hash) {
    return `${url.protocol}//${url.host}${url.pathname}`;
  }
  throw new InputError(
    "--queue must be a Redis URL: redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS; " +
      "percent-encode any / ? # or @ in the password",
  );
}
