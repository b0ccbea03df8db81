import { effect, type Signal, signal } from "@preact/signals";
import { createStore, get, set } from "idb-keyval";

/** The name holds the version of what is stored. A value that changes its shape needs a new key, and code to read the old. */
const store = createStore("atsg-1", "state");

/** True if the browser has refused to keep something, as it may when its disk is full. */
export const storageFailed = signal(false);

const fail = (): undefined => void (storageFailed.value = true);

/** What is stored under a key, if anything. */
export function storedValue<Value>(key: string): Promise<Value | undefined> {
  const read = async (): Promise<Value | undefined> => get<Value>(key, store);
  return read().catch(fail);
}

/** A signal whose value survives a reload. It is kept in this browser alone. */
export async function storedSignal<Value>(key: string, initial: Value): Promise<Signal<Value>> {
  const write = async (value: Value): Promise<void> => set(key, value, store);
  const stored = signal((await storedValue<Value>(key)) ?? initial);
  // Only a change is written, so that opening a second window never overwrites the first one's work.
  let written = stored.peek();
  effect(() => {
    if (stored.value !== written) write((written = stored.value)).catch(fail);
  });
  return stored;
}
