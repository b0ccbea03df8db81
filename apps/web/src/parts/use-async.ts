import { useEffect, useState } from "preact/hooks";

/** How some work has ended. While it goes on, there is neither a value nor an error. */
export interface Outcome<Value> {
  readonly value?: Value;
  readonly error?: unknown;
}

/** Does `work` again whenever one of its `inputs` changes. The signal tells it that its result is not wanted any more. */
export function useAsync<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  inputs: readonly unknown[],
): Outcome<Value> {
  const [ended, setEnded] = useState<Outcome<Value> & { inputs: readonly unknown[] }>();
  useEffect(() => {
    const controller = new AbortController();
    const end = (outcome: Outcome<Value>): void => {
      if (!controller.signal.aborted) setEnded({ ...outcome, inputs });
    };
    work(controller.signal).then(
      (value) => end({ value }),
      (error: unknown) => end({ error }),
    );
    return () => controller.abort();
  }, inputs);
  return ended?.inputs.every((input, at) => Object.is(input, inputs[at])) ? ended : {};
}
