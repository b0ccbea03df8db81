// Draws a team's nights from a solution file, without its game.
import { InputError, type Random } from "@atsg/core";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { checkShape, share } from "../../reading/shape.js";
import { formatStays, shiftOf } from "../../rota/shift.js";
import type { Draw, SolutionFile } from "../kind.js";
import { asTeam, room } from "./patrols.js";

const round = z.int("a round, counted from 1").min(1);
const rests = z.array(z.tuple([round, round], "a first and a last round"), "a list of one guard's breaks");
const route = z.array(room.nullable(), "a list of rooms").min(2);
const patrol = z.object(
  {
    probability: share,
    routes: z.array(route, "a list with a route for each guard").min(1),
    breaks: z.array(rests, "a list with the breaks of each guard").optional(),
  },
  "a probability and routes",
);
const shape = z.object({ patrols: z.array(patrol, "a list of patrols") });

type Patrol = z.infer<typeof patrol>;

/** A file's patrols, which may have walks and breaks. Only their shape is checked. */
export function shiftPatrolsIn(file: SolutionFile): Patrol[] {
  return checkShape(shape, asTeam(file)).patrols;
}

/** Returns a function that draws one of a file's patrols, with a shift for each guard. */
export function teamSampler(file: SolutionFile, random: Random): () => Draw {
  const patrols = shiftPatrolsIn(file);
  patrols.forEach((each, index) => checkPatrol(each, patrols[0], `patrols[${index}]`));
  const pick = lottery(
    patrols.map((each) => [each, each.probability] as const),
    "patrols",
    random,
  );
  // A plan may have hundreds of long nights, of which few are drawn.
  const draws = new Map<Patrol, Draw>();
  return () => {
    const picked = pick();
    if (!draws.has(picked)) draws.set(picked, drawOf(picked, file));
    return draws.get(picked)!;
  };
}

/** A room by the name that a solution records for it. */
export function roomName(room: number | string, { game }: SolutionFile): string {
  return typeof room === "number" ? (game?.rooms?.[room] ?? `room ${room}`) : room;
}

function drawOf({ routes, breaks }: Patrol, file: SolutionFile): Draw {
  const { clock, guardNames, checks } = file.game ?? {};
  const named = routes.map((route) => route.map((room) => (room === null ? null : roomName(room, file))));
  return {
    value: routes,
    text: named.map((route) => formatStays(route.filter((room) => room !== null))).join(" | "),
    shifts: named.map((route, guard) =>
      shiftOf(route, clock, { name: guardNames?.[guard], breaks: breaks?.[guard], checks }),
    ),
    needsRota: true,
  };
}

function checkPatrol({ routes, breaks = [] }: Patrol, first: Patrol, place: string): void {
  const [guards, length] = [first.routes.length, first.routes[0].length];
  if (routes.length !== guards || routes.some((route) => route.length !== length)) {
    throw new InputError(
      `${place} does not match the first route: every patrol needs ${guards} routes of ${length} rooms`,
    );
  }
  const adrift = routes.findIndex((route) => route[0] === null || route.at(-1) === null);
  if (adrift >= 0)
    throw new InputError(`${place}.routes[${adrift}] must start and end in a room, not on a walk`);
  breaks.forEach((own, guard) =>
    own.forEach(([from, to], index) => {
      const rooms = new Set(routes[guard]?.slice(from, to + 1));
      if (to >= length || rooms.size !== 1 || rooms.has(null)) {
        throw new InputError(
          `${place}.breaks[${guard}][${index}] is [${from}, ${to}], but must be rounds that the guard spends in one room`,
        );
      }
    }),
  );
}
