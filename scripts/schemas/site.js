// A site's reader works on YAML's syntax tree and has no shape to generate this from. Tests hold the two together.
import { MAX_GUARDS } from "../../packages/warehouse/dist/check-layout.js";
import { SITE_FORMAT_VERSION } from "../../packages/warehouse/dist/site-file/read-site.js";
import { MAX_BREAKS, MAX_SITE_ROUNDS } from "../../packages/warehouse/dist/site/limits.js";

const either = (...choices) => ({ anyOf: choices });
const described = (description, schema) => ({ description, ...schema });
const within = (minimum, maximum, type = "number") => ({ type, minimum, maximum });
const text = (pattern) => ({ type: "string", pattern });
const listOf = (items, limits) => ({ type: "array", items, ...limits });
const pair = (items) => listOf(items, { minItems: 2, maxItems: 2 });
const mapOf = (value) => ({ type: "object", additionalProperties: value });
const object = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

const amount = (description) => ({ description, type: "number", minimum: 0 });
const chance = (description) => described(description, either(within(0, 1), text("^[0-9.,]+ ?%$")));
const duration = (description, least = 1) =>
  described(
    `${description} A number of rounds, or a time such as 6 min.`,
    either(within(least, MAX_SITE_ROUNDS, "integer"), text("^[0-9.,]+ ?[A-Za-z]")),
  );
const time = { type: "string" };
const hours = (description) =>
  described(
    `${description} Each is a round, or a time of day such as 01:30.`,
    either(pair(either(within(1, MAX_SITE_ROUNDS, "integer"), time)), time),
  );

// YAML reads a name such as 101 as a number.
const room = either({ type: "string" }, { type: "number" });
const rooms = either(listOf(room), room);
const nothing = { type: "null" };

const aBreak = object(
  {
    room,
    takes: duration("Its length."),
    between: hours("The first and the last round that it may take. By default, the whole shift."),
  },
  ["room", "takes"],
);
const guard = object({
  name: room,
  start: described("The room where he starts. By default, the plan chooses.", room),
  end: described("The room where he must be after the last round.", room),
  breaks: either(listOf(aBreak, { maxItems: MAX_BREAKS }), aBreak),
});

/** The keys that a site and an option share. An option may give part of a thing, or take it away. */
function keys(isOption) {
  const needs = (...required) => (isOption ? [] : required);
  const removable = (value) => (isOption ? either(value, nothing, { enum: ["none", "closed"] }) : value);
  const byRoom = (description, value) => described(description, mapOf(removable(value)));
  const walks = mapOf(either(removable(duration("The walk.")), nothing));
  const doors = (description) =>
    described(description, mapOf(either(listOf(either(room, walks)), room, walks, nothing)));
  const loss = amount("What a theft here costs the defender.");
  const target = object(
    {
      loss,
      gain: amount("What it brings the attacker. By default, the loss."),
      takes: duration("How long it lasts; by default, 1."),
      between: hours("The first and the last round in which he may strike."),
    },
    needs("loss"),
  );
  const details = object({
    notice: removable(chance("The chance that a guard who meets the thief here catches him.")),
    latitude: within(-90, 90),
    longitude: within(-180, 180),
  });
  return {
    rounds: duration("The length of the game."),
    guards: either(
      described("The number of guards, who may start anywhere.", within(1, MAX_GUARDS, "integer")),
      described(
        "For each guard, the room where he starts, or his name and duties.",
        listOf(either(room, guard), { minItems: 1, maxItems: MAX_GUARDS }),
      ),
      described("The room where the only guard starts.", { type: "string" }),
    ),
    entrances: described("The rooms that the attacker can step into from outside.", rooms),
    exits: described(
      "The rooms from which he can get away. If given, a theft counts only once he has.",
      rooms,
    ),
    doors: doors(
      "For a room, the rooms that it leads to, each perhaps with its walk. These doors work both ways.",
    ),
    oneWayDoors: doors("The same, for doors that work one way."),
    targets: { ...byRoom("The rooms with something to steal.", either(target, loss)), minProperties: 1 },
    capture: object({
      reward: amount("What catching the attacker is worth to the defender. By default, 0."),
      penalty: amount("What being caught costs him. By default, 0."),
    }),
    clock: object(
      {
        start: described("The time of day at which the game starts, such as 23:00.", time),
        end: described("The time of day at which it ends, in place of rounds.", time),
        minutesPerRound: { type: "number", exclusiveMinimum: 0 },
      },
      needs("start", "minutesPerRound"),
    ),
    positions: byRoom("For a room, [x, y]: where to draw it.", pair({ type: "number" })),
    notice: chance("The chance that a guard who meets the thief catches him. By default, 1."),
    rooms: byRoom("For a room, its own notice, and where it is on the earth.", {
      ...details,
      dependencies: { latitude: ["longitude"], longitude: ["latitude"] },
    }),
    views: byRoom(
      "For a room, the rooms that a guard sees from it.",
      mapOf(removable(chance("The chance that he catches a thief there."))),
    ),
    alarms: byRoom(
      "For a room, the alarm that a thief sets off by stepping in.",
      object(
        { chance: chance("The chance that he is caught."), reach: duration("How near a guard must be.", 0) },
        needs("chance", "reach"),
      ),
    ),
    checks: byRoom(
      "For a room, how often a guard on duty must be there.",
      duration("With 1 it is a manned post."),
    ),
    thief: object({
      alpha: described(
        "His anchoring, or a range of it such as 0.05..0.2.",
        either(within(0, 1), pair(within(0, 1)), text("\\.\\.")),
      ),
      slack: described(
        "What he may give up by mistake: an amount, or a percentage.",
        either({ type: "number", minimum: 0 }, text("%$")),
      ),
    }),
    today: described(
      "Today's round: for each guard, in their order or by his name, the rooms that he visits in turn.",
      either(listOf(rooms), mapOf(rooms)),
    ),
  };
}

export const site = {
  title: "A site (.yaml, .json)",
  ...object(
    {
      $schema: { type: "string" },
      formatVersion: { enum: [1, SITE_FORMAT_VERSION] },
      name: described("A title.", room),
      ...keys(false),
      options: described(
        "For each thing that could be bought or changed, its cost and the keys that it lays over the site's own.",
        mapOf(object({ cost: amount("What it costs in a year."), ...keys(true) }, ["cost"])),
      ),
    },
    ["guards", "entrances", "targets"],
  ),
  allOf: [
    either({ required: ["doors"] }, { required: ["oneWayDoors"] }),
    either({ required: ["rounds"] }, { required: ["clock"], properties: { clock: { required: ["end"] } } }),
  ],
};
