import { InputError, seededRandom } from "@atsg/core";
import { siteGame, withChanges } from "@atsg/warehouse";
import fc from "fast-check";

/** Names that could be mistaken for the markers in the name of an infoset, for a number, or for a key of every object. */
const NAMES = ["hall", "a > b", "constructor", "(outside)", "7", "b (break)", "yard", "vault"];

/**
 * A small site with every rule of a shift, drawn from a seed: walks, one-way doors, exits, hours, notice, views, alarms,
 * starts, ends, breaks and checks. Its duties may clash. With `duties: false` it has only starts.
 */
export function randomShiftSite(seed, { maxRounds = 6, maxGuards = 2, maxRooms = 4, duties = true } = {}) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const maybe = (chance, make) => (random() < chance ? make() : undefined);
  const names = Array.from({ length: 2 + below(maxRooms - 1) }, (_, room) => NAMES[room] ?? `room ${room}`);
  const rounds = Math.max(1, maxRounds - below(2));
  const chance = () => pick([0, 0.25, 0.5, 0.5, 0.8, 1]);
  const hours = (least) => {
    const first = 1 + below(Math.max(1, rounds - least + 1));
    return [first, first + least - 1 + below(Math.max(1, rounds - first - least + 2))];
  };

  const exits = names.map(() => new Map());
  const join = (from, to) => {
    const [walk, kind] = [pick([1, 1, 1, 2, 2, 3]), random()];
    exits[from].set(names[to], walk);
    if (kind < 0.9) exits[to].set(names[from], kind < 0.8 ? walk : 1 + below(3));
  };
  for (let room = 1; room < names.length; room++) {
    join(below(room), room);
    if (room > 1 && random() < 0.3) join(room, below(room));
  }
  const firstTarget = below(names.length);
  const rooms = names.map((name, room) => ({
    name,
    exits: Object.fromEntries(exits[room]),
    target: maybe(room === firstTarget ? 1 : 0.5, () => ({
      loss: 1 + below(9),
      gain: below(9),
      takes: 1 + below(2),
      between: maybe(0.4, () => hours(1)),
    })),
    notice: maybe(0.3, chance),
    views: maybe(0.3, () => ({ [pick(names)]: chance() })),
    alarm: maybe(0.25, () => ({ chance: chance(), reach: below(3) })),
    check: maybe(duties ? 0.7 / names.length : 0, () => 1 + below(rounds + 1)),
  }));
  const aBreak = () => {
    const takes = 1 + below(2);
    return { room: pick(names), takes, between: hours(takes) };
  };
  const guards = Array.from({ length: 1 + below(maxGuards) }, (_, guard) => ({
    name: maybe(0.3, () => `Guard ${guard + 1}`),
    start: maybe(0.6, () => pick(names)),
    end: maybe(duties ? 0.3 : 0, () => pick(names)),
    breaks: maybe(duties ? 0.5 : 0, () => Array.from({ length: pick([1, 1, 1, 2]) }, aBreak)),
  }));
  const some = () => {
    const sure = pick(names);
    return names.filter((name) => name === sure || random() < 0.3);
  };
  return withChanges(
    { rounds, rooms: [], entrances: some(), guards: 0, capture: { reward: below(4), penalty: below(4) } },
    { rooms, guards, exits: maybe(0.5, some), notice: maybe(0.6, () => pick([0.5, 0.8, 1])) },
  );
}

/** The games of such sites whose duties can be kept. The options are those of `randomShiftSite`. */
export const randomShifts = (options = {}) =>
  fc
    .nat()
    .map((seed) => {
      try {
        return siteGame(randomShiftSite(seed, options));
      } catch (error) {
        if (error instanceof InputError && error.message.includes("be kept")) return undefined;
        throw error;
      }
    })
    .filter(Boolean);
