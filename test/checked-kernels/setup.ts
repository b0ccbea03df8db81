// A failed check of a kernel fails the test, even if the product caught the error and carried on.
import { afterEach } from "vitest";

globalThis.kernelFailures = [];

afterEach(() => {
  const [first] = globalThis.kernelFailures.splice(0);
  if (first) throw first;
});
