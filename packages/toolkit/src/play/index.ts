// Lets a person play the attacker. Once a game and a plan are prepared, playing needs no solver, so a page can stay small.
export type { Arena, ArenaRoom, Attack, Patrol } from "./arena.js";
export {
  attackTerms,
  type Ending,
  endingOf,
  type Move,
  movesAfter,
  type Prospect,
  prospectOf,
  stayingPut,
  withMove,
} from "./attack.js";
export { arenaOf, type Challenge, challengeOf, drawPatrol, practiceStrategy } from "./challenge.js";
