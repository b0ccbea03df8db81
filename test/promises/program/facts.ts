// Prints what the calls of libraries.ts return. Version 1.0 printed stored/facts.json.
import { anchoring, evaluate } from "@atsg/core";
import {
  byHand,
  draws,
  errors,
  paperPresets,
  roundTrips,
  sequenceFacts,
  warehouseFacts,
} from "./libraries.js";

const strategy = { row: { up: 0.25, down: 0.75 } };

console.log(
  JSON.stringify({
    draws,
    errors: errors.map(({ name }) => name),
    paperPresets,
    byHand: byHand(strategy),
    roundTrips: roundTrips().map((game) => {
      const infoset = game.root.kind === "decision" ? game.root.infoset : "";
      return evaluate(game, { [infoset]: strategy.row }, { follower: anchoring(0.1) }).perceivedFollowerValue;
    }),
    sequenceForm: sequenceFacts(),
    warehouse: warehouseFacts(),
  }),
);
