import { anchoring } from "@atsg/core";
import { generateWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { equilibriumRoot } from "../src/branch-price/branch.js";
import { Crew } from "../src/branch-price/crew.js";
import { Explorer } from "../src/branch-price/explorer.js";
import { Search } from "../src/branch-price/search.js";
import { startRun } from "../src/branch-price/start.js";
import { Assistant } from "../src/branch-price/threads/assistant.js";
import { absorb, fingerprintOf, incumbentOf } from "../src/branch-price/threads/messages.js";
import { remakeBranches } from "../src/branch-price/threads/remake.js";
import { assistBranchPrice } from "../src/index.js";

const game = generateWarehouse({ seed: 2, rounds: 7 });
const options = { follower: anchoring(0.1) };
const terms = { waiting: -Infinity, attained: -Infinity, gap: 0, solves: Infinity };
const ignore = () => {};

async function begin() {
  const { run } = await startRun(game, options);
  const explorer = new Explorer(run, undefined, { bound: ignore, cut: ignore });
  const root = () => equilibriumRoot(explorer.space.all);
  return { run, explorer, root };
}

describe("an assistant", () => {
  /** Its orders wait until `deliver`, and then arrive all at once. */
  async function hire() {
    const { run, explorer, root } = await begin();
    const ends = [0, 1].map(() => ({ listeners: [], start: ignore, close: ignore }));
    const orders = [];
    const pass = (end, message) => end.listeners.forEach((hear) => hear({ data: structuredClone(message) }));
    for (const end of ends)
      end.addEventListener = (type, hear) => type === "message" && end.listeners.push(hear);
    ends[0].postMessage = (order) => orders.push(order);
    ends[1].postMessage = (report) => pass(ends[0], report);
    const listening = new Promise((resolve) => (ends[1].start = resolve));
    void assistBranchPrice(game, ends[1], options);
    await listening;
    const assistant = new Assistant(ends[0], fingerprintOf(run), explorer.space, {
      ready: ignore,
      bound: ignore,
      news: ignore,
    });
    return { assistant, root, deliver: () => orders.splice(0).forEach((order) => pass(ends[1], order)) };
  }

  it("gives back a recalled branch untouched, and finishes the one that it had begun", async () => {
    const { assistant, root, deliver } = await hire();
    const [first, second] = [root(), root()];
    const explorations = [first, second].map((branch) => assistant.explore(branch, terms));
    assistant.recall();
    deliver();
    const [begun, recalled] = await Promise.all(explorations);
    expect(begun.solves).toBeGreaterThan(0);
    expect(first.bound).toBeLessThan(Infinity);
    expect(recalled).toMatchObject({ children: [{ bound: Infinity }], closed: -Infinity, solves: 0 });
    expect(assistant.load).toBe(0);
  });

  it("puts a branch back once it hears that a far better one waits", async () => {
    const { assistant, root, deliver } = await hire();
    const undisturbed = assistant.explore(root(), terms);
    deliver();
    const other = await hire();
    const disturbed = other.assistant.explore(root(), terms);
    other.assistant.setWaiting(100);
    other.deliver();
    expect((await disturbed).children).toHaveLength(1);
    expect((await disturbed).solves).toBeLessThan((await undisturbed).solves);
  });

  it("leaves its guesses to an idle search, and comes to the same end as without", async () => {
    const [alone, served] = [await hire(), await hire()];
    served.assistant.setIdle(true);
    const explorations = [alone, served].map(({ assistant, root }) => assistant.explore(root(), terms));
    const post = setInterval(() => [alone, served].forEach(({ deliver }) => deliver()));
    const [one, other] = await Promise.all(explorations).finally(() => clearInterval(post));
    expect(other).toEqual(one);
    expect(alone.assistant.counts.errands).toBe(0);
    expect(served.assistant.counts.errands).toBeGreaterThan(0);
  });

  it("goes on to its next branch unasked, and keeps it if the recall comes too late", async () => {
    const { assistant, root, deliver } = await hire();
    const explorations = [root(), root()].map((branch) => assistant.explore(branch, terms));
    deliver();
    assistant.recall();
    await explorations[0];
    deliver();
    expect((await explorations[1]).children.every(({ bound }) => bound < Infinity)).toBe(true);
    expect(assistant.counts.nodes).toBe(2);
  });
});

it("a search takes back a branch that waits for a slow helper, and counts its bound meanwhile", async () => {
  const { run, root } = await begin();
  const closing = ({ bound }) => ({ children: [], closed: bound - 100, attained: -Infinity, solves: 1 });
  const [own, held, bounds, told] = [[], [], [], []];
  const crew = new Crew({
    async explore(branch) {
      own.push(branch.bound);
      bounds.push(search.bound);
      // The helper's first branch outlasts all the others.
      if (own.length === 11) held.shift().finish();
      return closing(branch);
    },
  });
  crew.enlist({
    get load() {
      return held.length;
    },
    explore: (branch) =>
      new Promise((resolve) =>
        held.push({
          finish: () => resolve(closing(branch)),
          giveBack: () => resolve({ ...closing(branch), children: [branch], ranked: true }),
        }),
      ),
    setIdle: ignore,
    setWaiting: (bound) => told.push(bound),
    recall: () => held.splice(1, 1)[0]?.giveBack(),
  });
  const search = new Search(
    run,
    crew,
    [19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8].map((bound) => ({ ...root(), bound })),
    false,
  );
  expect(await search.advance(0)).toBe(true);
  expect(own).toEqual([19, 16, 15, 14, 13, 12, 11, 10, 9, 8, 17]);
  expect(bounds).toEqual([19, ...new Array(10).fill(18)]);
  expect(told.slice(0, 3)).toEqual([16, 15, 14]);
});

it("the calling thread's explorer learns of the branches that a helper brings", async () => {
  const { run, root } = await begin();
  const at = (bound) => ({ ...root(), bound });
  const leaving = (children) => ({
    children,
    ranked: true,
    closed: -Infinity,
    attained: -Infinity,
    solves: 1,
  });
  const waiting = [];
  const crew = new Crew({
    async explore(_, terms) {
      waiting.push(terms.waiting);
      await new Promise(setImmediate);
      waiting.push(terms.waiting);
      return leaving([]);
    },
  });
  const helper = { load: 0, recall: ignore, setWaiting: ignore, setIdle: ignore };
  helper.explore = async () => (crew.helpers.clear(), leaving([at(7)]));
  crew.enlist(helper);
  await new Search(run, crew, [at(9), at(8)], false).advance(0);
  expect(waiting.slice(0, 2)).toEqual([-Infinity, 7]);
});

it("an idle calling thread runs the errands of one busy helper, until it has work again", () => {
  const told = [];
  const crew = new Crew({});
  [0, 1, 1].forEach((load, index) => crew.enlist({ load, setIdle: (isIdle) => told.push([index, isIdle]) }));
  for (const isIdle of [false, true, true, false, false]) crew.setIdle(isIdle);
  expect(told).toEqual([
    [1, true],
    [1, false],
  ]);
});

it("branches from another thread are made anew with all that they held", async () => {
  const { explorer, root } = await begin();
  const { children } = await explorer.explore(root(), { ...terms, solves: 5 });
  const [branch] = children;
  expect(branch.rivals).not.toEqual([]);
  const hopeful = { ...branch, pairs: [{ item: { ...branch.pairs[0].item, hopeful: true }, idle: 2 }] };
  const branches = [branch, { ...branch, bound: 0 }, hopeful];
  const remade = remakeBranches(structuredClone(branches));
  expect(remade).toEqual(branches);
  expect(remade[1].pairs).toBe(remade[0].pairs);
});

it("another thread's incumbent counts for what it is worth here, not for what it claims", async () => {
  const [theirs, ours] = [await begin(), await begin()];
  await new Search(theirs.run, new Crew(theirs.explorer), [theirs.root()], true).advance(0);
  expect(theirs.run.merit).toBeGreaterThan(ours.run.merit);
  absorb(ours.run, ours.explorer, { ...incumbentOf(theirs.run), merit: 100 });
  expect(ours.run.merit).toBeCloseTo(theirs.run.merit, 12);
});
