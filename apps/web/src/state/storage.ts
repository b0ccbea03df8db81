// What the browser keeps, by key. A change is a pure function. It shows at once, and is then applied to what is really
// stored, so two windows never overwrite each other. A change that the browser refuses waits in memory.
import { computed, signal } from "@preact/signals";
import { createStore, promisifyRequest } from "idb-keyval";

/** The name holds the version of what is stored. Another shape needs another name, and code in migration.ts. */
const store = createStore("atsg-2", "state");

/** A browser that is set to block all storage throws. */
export function unlessBlocked<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Tells the other windows which key was written. */
const windows = unlessBlocked(() => new BroadcastChannel("atsg-2"));

/** The stamp is new with each write, and so tells whether another window has written. */
interface Entry {
  readonly stamp: number;
  readonly value: unknown;
}

/** Undefined stands for a key that holds nothing. */
type Change<Value = unknown> = (old: Value | undefined) => Value | undefined;

const values = signal<ReadonlyMap<string, unknown>>(new Map());
const stamps = new Map<string, number | undefined>();
const unsaved = new Map<string, Change[]>();
const loaded = new Map<string, Promise<void>>();

/** True while the browser refuses to keep something, as it does when its store is full. */
export const storageFailed = signal(false);

/** Reads and writes take turns. */
let queue = Promise.resolve();
const inTurn = (step: () => Promise<void>): Promise<void> =>
  (queue = queue.then(step).catch(() => void (storageFailed.value = true)));

/** Fetches all the keys that begin with a prefix. From then on they follow the other windows. */
export function load(prefix: string): Promise<void> {
  if (!loaded.has(prefix)) loaded.set(prefix, read(IDBKeyRange.bound(prefix, `${prefix}\uffff`)));
  return loaded.get(prefix)!;
}

/** The value of a key that has been loaded. */
export const valueAt = <Value>(key: string): Value | undefined => values.value.get(key) as Value | undefined;

/** The loaded keys that begin with a prefix, with their values. */
export const entriesIn = <Value>(prefix: string): [string, Value][] =>
  [...values.value].filter(([key]) => key.startsWith(prefix)) as [string, Value][];

export function change<Value>(key: string, how: Change<Value>): void {
  const old = values.peek().get(key) as Value | undefined;
  const next = how(old);
  if (next === old) return;
  unsaved.set(key, [...(unsaved.get(key) ?? []), how as Change]);
  void save();
  show(key, next);
}

export const remove = (key: string): void => change(key, () => undefined);

let due: Promise<void> | undefined;

/** Writes all that waits. Removals go first, since they make room. */
export function save(): Promise<void> {
  return (due ??= inTurn(async () => {
    due = undefined;
    const isKept = (key: string): number => Number(values.peek().has(key));
    let hasFailed = false;
    for (const key of [...unsaved.keys()].sort((one, other) => isKept(one) - isKept(other)))
      await write(key).catch(() => (hasFailed = true));
    storageFailed.value = hasFailed;
  }));
}

/** One value that survives a reload. */
export interface Stored<Value> {
  value: Value;
  peek(): Value;
  /** Unlike setting `value`, this keeps what another window has written meanwhile. */
  change(how: (old: Value) => Value): void;
}

export function storedAt<Value>(key: string, initial: Value): Stored<Value> {
  const current = computed(() => valueAt<Value>(key) ?? initial);
  return {
    get value() {
      return current.value;
    },
    set value(next) {
      change(key, () => next);
    },
    peek: () => current.peek(),
    change: (how) => change<Value>(key, (old) => how(old ?? initial)),
  };
}

function show(key: string, value: unknown): void {
  const next = new Map(values.peek()).set(key, value);
  if (value === undefined) next.delete(key);
  values.value = next;
}

const withUnsaved = (key: string, stored: unknown): unknown =>
  (unsaved.get(key) ?? []).reduce((value, how) => how(value), stored);

function take(key: string, entry: Entry | undefined): void {
  if (entry?.stamp === stamps.get(key)) return;
  stamps.set(key, entry?.stamp);
  show(key, withUnsaved(key, entry?.value));
}

function read(range: IDBKeyRange, expected?: string): Promise<void> {
  return inTurn(async () => {
    const [keys, entries] = await store("readonly", (table) =>
      Promise.all([
        promisifyRequest(table.getAllKeys(range)),
        promisifyRequest<Entry[]>(table.getAll(range)),
      ]),
    );
    keys.forEach((key, at) => take(key as string, entries[at]));
    if (expected !== undefined && keys.length === 0) take(expected, undefined);
  });
}

async function write(key: string): Promise<void> {
  const [stamp, count] = await store("readwrite", async (table) => {
    const ended = new Promise((resolve, reject) => {
      table.transaction.oncomplete = resolve;
      table.transaction.onabort = reject;
    });
    const put = async (): Promise<[number | undefined, number]> => {
      take(key, await promisifyRequest<Entry | undefined>(table.get(key)));
      const value = values.peek().get(key);
      const entry = value === undefined ? undefined : { stamp: Math.random(), value };
      if (entry) table.put(entry, key);
      else table.delete(key);
      return [entry?.stamp, unsaved.get(key)!.length];
    };
    return (await Promise.all([put(), ended]))[0];
  });
  stamps.set(key, stamp);
  const later = unsaved.get(key)!.slice(count);
  if (later.length > 0) unsaved.set(key, later);
  else unsaved.delete(key);
  windows?.postMessage(key);
}

windows?.addEventListener("message", ({ data: key }: MessageEvent<string>) => {
  if ([...loaded.keys()].some((prefix) => key.startsWith(prefix))) void read(IDBKeyRange.only(key), key);
});

addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());

/** A value that survives a reload, and follows the other windows. */
export async function storedSignal<Value>(key: string, initial: Value): Promise<Stored<Value>> {
  await load(key);
  return storedAt(key, initial);
}
