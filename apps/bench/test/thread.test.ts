import { expect, it } from "vitest";
// A thread starts from a compiled file, so this test takes the built modules.
import { SolverThread } from "../dist/threads/thread.js";
import { ENTRY } from "./games.js";

const blockFor = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

it("closes a thread whose last report is still unread", async () => {
  const source = { name: "entry.nfg", format: "nfg", text: ENTRY };
  const settings = {
    method: "easg",
    follower: { name: "anchoring", alpha: 0 },
    seed: 1,
    parameters: { size: 3 },
  };
  const thread = await SolverThread.start({ source, settings });
  await expect(thread.solve({})).rejects.toThrow(/no parameter "size"/);

  const refused = expect(thread.solve({})).rejects.toThrow();
  blockFor(200);
  await expect(thread.close()).resolves.toBeUndefined();
  await refused;
});
