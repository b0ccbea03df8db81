// Lets a person play the attacker. Once a game and a plan are prepared, playing needs no solver, so a page can stay small.
export { type Arena, type ArenaRoom, type Attack, type Patrol, tablesOf } from "./arena.js";
export { attackTerms, type Move, movesAfter, stayingPut, withMove } from "./attack.js";
export {
  arenaOf,
  type Challenge,
  challengeOf,
  drawPatrol,
  practiceStrategy,
  readChallenge,
} from "./challenge.js";
export { captureRisk, type Ending, endingOf, type Prospect, prospectOf } from "./ending.js";
