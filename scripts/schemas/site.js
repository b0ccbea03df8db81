// A site's reader works on YAML's syntax tree and has no shape to generate this from. Tests hold the two together.
import { MAX_GUARDS, MAX_ROUNDS } from "../../packages/warehouse/dist/check-layout.js";
import { SITE_FORMAT_VERSION } from "../../packages/warehouse/dist/site-file/read-site.js";

const amount = (description) => ({ description, type: "number", minimum: 0 });
const count = (description, maximum) => ({ description, type: "integer", minimum: 1, maximum });
const object = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const byRoom = (description, value) => ({ description, type: "object", additionalProperties: value });

// YAML reads a name such as 101 as a number.
const room = { anyOf: [{ type: "string" }, { type: "number" }] };
const list = { type: "array", items: room };
const rooms = { anyOf: [list, room] };
const exits = { anyOf: [list, room, { type: "null" }] };
const loss = amount("What a theft here costs the defender.");
const target = object(
  {
    loss,
    gain: amount("What it brings the attacker. By default, the loss."),
    takes: count("The rounds that it lasts. By default, 1.", MAX_ROUNDS),
  },
  ["loss"],
);

export const site = {
  title: "A site (.yaml, .json)",
  ...object(
    {
      formatVersion: { const: SITE_FORMAT_VERSION },
      name: { description: "A title.", ...room },
      rounds: count("The length of the game. In one round, a person can pass one door.", MAX_ROUNDS),
      guards: {
        anyOf: [
          count("The number of guards, who may start anywhere.", MAX_GUARDS),
          { description: "The room where each guard starts.", ...list, minItems: 1, maxItems: MAX_GUARDS },
          { description: "The room where the only guard starts.", type: "string" },
        ],
      },
      entrances: { description: "The rooms that the attacker can step into from outside.", ...rooms },
      doors: byRoom("For a room, the rooms that it leads to. These doors work both ways.", exits),
      oneWayDoors: byRoom("For a room, the rooms that it leads to by a door that works one way.", exits),
      targets: {
        ...byRoom("The rooms with something to steal.", { anyOf: [target, loss] }),
        minProperties: 1,
      },
      capture: object({
        reward: amount("What catching the attacker is worth to the defender. By default, 0."),
        penalty: amount("What being caught costs him. By default, 0."),
      }),
      clock: object(
        {
          start: { description: "The time of day at which the game starts, such as 23:00.", type: "string" },
          minutesPerRound: { type: "number", exclusiveMinimum: 0 },
        },
        ["start", "minutesPerRound"],
      ),
      positions: byRoom("For a room, [x, y]: where to draw it.", {
        type: "array",
        items: { type: "number" },
        minItems: 2,
        maxItems: 2,
      }),
    },
    ["rounds", "guards", "entrances", "targets"],
  ),
  anyOf: [{ required: ["doors"] }, { required: ["oneWayDoors"] }],
};
