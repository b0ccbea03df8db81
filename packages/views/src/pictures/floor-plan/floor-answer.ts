// The answers for a site and for a Warehouse Game, in one form: rooms by their index, and a route for each guard.
import { TooLargeError } from "@atsg/core";
import { facedBy, type Problem, type SolutionRecord, type TeamTerms } from "@atsg/toolkit";
import { describeRounds, isolated, shareDecimals, shiftOf } from "@atsg/toolkit/wording";
import {
  type FloorGame,
  type Intrusion,
  intrusionOf,
  playOut,
  type SiteGame,
  type TargetRisk,
  targetRisks,
  type TeamPatrol,
  teamPatrolsOf,
  type WarehouseGame,
} from "@atsg/warehouse";

/** A problem whose game has a floor plan. */
export type FloorProblem = Problem<SiteGame | WarehouseGame>;

type Room = string | number;

/** One way in for the attacker. */
export interface Attack {
  /** His start, and his room after each round. Null is outside. */
  readonly route: readonly (number | null)[];
  readonly strike?: { readonly room: number; readonly round: number };
  /** By patrol, the round in which it catches him, or 0. */
  readonly caughtIn: readonly number[];
}

export interface Target extends Omit<TargetRisk<number>, "intrusion"> {
  readonly attack?: Attack;
}

export interface FloorAnswer {
  /** By room: its name in a route, and in a sentence, where a bare number becomes "room 7". */
  readonly names: readonly string[];
  readonly titles: readonly string[];
  /** For the start and each round: its `label` in a timeline, and `when` it is in words. */
  readonly times: readonly { readonly label: string; readonly when: string }[];
  /** Some rounds in a row, in words. */
  during(rounds: readonly [first: number, last: number]): string;
  readonly patrols: readonly TeamPatrol<number>[];
  /** Only for a plan with a guarantee: the decimals that show every patrol's percentage exactly, if few do. */
  readonly decimals?: number;
  /** For a plan with a guarantee, this is the worst attack that the guarantee allows for. */
  readonly expected: Attack;
  readonly isWorst: boolean;
  /** The one where an attack would cost most comes first. There are none if they were too many to search. */
  readonly targets: readonly Target[];
}

export function floorAnswerOf(problem: FloorProblem, record: SolutionRecord): FloorAnswer {
  const { game: rules, details } = problem;
  const game = rules as FloorGame<Room>;
  const rooms: Room[] =
    "site" in rules ? rules.site.rooms.map(({ name }) => name) : [...rules.layout.rooms.keys()];
  const names = rooms.map((room, index) => details?.rooms?.[index] ?? String(room));
  const indices = new Map(rooms.map((room, index) => [room, index]));
  const indexOf = (room: Room): number => indices.get(room)!;
  const patrols = teamPatrolsOf(game, record.strategy);
  const attackOf = (intrusion: Intrusion<Room>): Attack => ({
    route: intrusion.route.map((room) => (room === null ? null : indexOf(room))),
    strike: intrusion.strike && { ...intrusion.strike, room: indexOf(intrusion.strike.room) },
    caughtIn: patrols.map(({ routes }) => {
      const { ending, round } = playOut(game, routes, intrusion);
      return ending === "capture" ? round : 0;
    }),
  });
  const { start, stays } = shiftOf([...patrols[0].routes[0].keys()].map(String), details?.clock);
  return {
    names,
    titles: names.map((name) => (/^\d+$/.test(name) ? `room ${name}` : isolated(name))),
    times: [
      { label: "start", when: start?.time ?? "start" },
      ...stays.map(({ from, when }, played) => ({ label: from ?? String(played + 1), when })),
    ],
    during: (rounds) => describeRounds(rounds, details?.clock),
    patrols: patrols.map(({ probability, routes }) => ({
      probability,
      routes: routes.map((route) => route.map(indexOf)),
    })),
    decimals:
      record.guarantee === undefined
        ? undefined
        : shareDecimals(
            problem,
            patrols.map(({ probability }) => probability),
          ),
    expected: attackOf(intrusionOf(game, facedBy(problem, record).replies[0].reply)),
    isWorst: record.guarantee !== undefined,
    targets: targetsOf(game, record)
      .map(({ room, intrusion, ...risk }) => ({
        ...risk,
        room: indexOf(room),
        attack: intrusion && attackOf(intrusion),
      }))
      .sort((one, other) => other.chance * other.loss - one.chance * one.loss),
  };
}

/** A team's record has them already, unless they could not be found. A lone guard's record has not. */
function targetsOf(
  game: FloorGame<Room>,
  record: SolutionRecord & Partial<TeamTerms<Room>>,
): readonly TargetRisk<Room>[] {
  if (record.risk) return record.targetRisks ?? [];
  try {
    return targetRisks(game, record.strategy);
  } catch (error) {
    if (error instanceof TooLargeError) return [];
    throw error;
  }
}
