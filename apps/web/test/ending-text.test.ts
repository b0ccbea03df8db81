import { openProblem, recogniseGame } from "@atsg/toolkit";
import { arenaOf, captureRisk, endingOf, readChallenge } from "@atsg/toolkit/play";
import { expect, it } from "vitest";
import { roomChoices, withChoice, withTheft } from "../src/play/choices.js";
import { endingText } from "../src/play/ending-text.js";
import { dangersOf } from "../src/play/rules-text.js";
import { moveText } from "../src/play/words.js";

const problem = await openProblem(
  recogniseGame(
    "yard.yaml",
    `rounds: 5
guards: [{ name: Watch, breaks: [{ room: lodge, takes: 1, between: [1, 5] }] }]
entrances: [gate]
exits: [gate]
doors: { gate: { hall: 1, shed: 2 }, hall: [safe, lodge] }
targets: { safe: { loss: 9, between: [2, 4] } }
notice: 0.8
views: { lodge: { hall: 0.5 } }
alarms: { safe: { chance: 0.6, reach: 1 } }`,
  ),
);
const arena = arenaOf(problem);

/** The attack of one who presses these buttons. */
const pressing = (labels) =>
  labels.reduce(
    (attack, label) => {
      if (label === "Steal") return withTheft(arena, attack);
      const isPressed = (move) => moveText(arena, attack.route.at(-1), move) === label;
      return withChoice(arena, attack, roomChoices(arena, attack).find(isPressed));
    },
    { route: [null] },
  );

const TO_SAFE = ["Enter gate", "Go to hall", "Go to safe"];

it.each([
  ["hall gate gate gate gate gate", ["Enter gate"], 0.8, "You met Watch in gate."],
  [
    "hall hall gate gate gate gate",
    TO_SAFE,
    0.8,
    "swapped rooms with Watch, and so met in the door between gate and hall.",
  ],
  [
    "shed shed - gate gate gate",
    ["Enter gate", "Walk to shed"],
    0.8,
    "You met Watch on the way from gate to shed.",
  ],
  ["lodge lodge lodge lodge lodge lodge", TO_SAFE, 0.5, "You were seen in hall by Watch, who was in lodge."],
  ["safe safe safe safe hall hall", TO_SAFE, 0.8, "You met Watch in safe."],
  ["gate - shed shed shed shed", [...TO_SAFE, "Steal"], 0, "The shift ended before you got away"],
  [
    "gate - shed shed shed shed",
    [...TO_SAFE, "Steal", "Go to hall", "Go to gate"],
    0,
    "got away You left by gate in round 5.",
  ],
  [
    "lodge lodge rest hall lodge lodge",
    TO_SAFE,
    0.6,
    "You set off the alarm in safe, and Watch was near enough, in hall.",
  ],
])("says how an attack ends against a guard who walks %s", async (walk, labels, risk, words) => {
  const places = walk.split(" ");
  const routes = [places.map((room) => (room === "-" ? null : room.replace("rest", "lodge")))];
  const breaks = [places.flatMap((room, round) => (room === "rest" ? [[round, round]] : []))];
  const { patrols } = await readChallenge(problem, { patrols: [{ probability: 1, routes, breaks }] });
  const attack = pressing(labels);
  expect(captureRisk(arena, patrols, attack)).toBeCloseTo(risk, 9);
  expect(Object.values(endingText(arena, attack, endingOf(arena, patrols[0], attack))).join(" ")).toContain(
    words,
  );
});

it("tells of each room's own rules", () => {
  expect(dangersOf(arena)).toEqual([
    "hall: it is seen from lodge (50%).",
    "safe: a theft can begin only in rounds 2–4; as you step in, an alarm catches you with a chance of 60% if a guard is as near as hall.",
  ]);
});
