import { expect, it } from "vitest";
import { Register } from "../src/study/participant/register.js";

/** A store whose keys are its own properties, as in a browser. */
class Store {
  #room;
  constructor(room = () => true) {
    this.#room = room;
  }
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    if (!this.#room()) throw new Error("quota exceeded");
    this[key] = value;
  }
}

const person = (participant, begun = 0) => ({ participant, begun, tasks: [{}, {}], nights: [] });

it("keeps the people of two tabs apart, and the first of two tries at one attack", () => {
  const store = new Store();
  const [one, other] = [0, 1].map(() => new Register("study", () => store));
  new Register("another", () => store).keep(person("c"));
  expect([one.add(person("a", 1), "first"), other.add(person("b", 2), "own")]).toEqual([true, true]);
  expect(other.add(person("a", 1), "second try")).toBe(false);
  expect(other.all().map(({ participant, nights }) => [participant, nights])).toEqual([
    ["b", ["own"]],
    ["a", ["first"]],
  ]);
});

it("holds what a full store refuses, and stores it once there is room", () => {
  let hasRoom = false;
  const store = new Store(() => hasRoom);
  const register = new Register("study", () => store);
  register.add(person("a"), "night");
  expect([register.hasUnkept, register.all()[0].nights]).toEqual([true, ["night"]]);
  hasRoom = true;
  register.keep(person("b"));
  expect([register.hasUnkept, new Register("study", () => store).find("a").nights]).toEqual([
    false,
    ["night"],
  ]);
});

it("works where the page may not even ask for a store", () => {
  const register = new Register("study", () => {
    throw new Error("access denied");
  });
  register.keep(person("a"));
  expect([register.hasUnkept, register.all().length]).toEqual([true, 1]);
});
