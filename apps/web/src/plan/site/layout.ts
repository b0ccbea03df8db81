import type { Site } from "@atsg/toolkit/site-file";
import { placeRooms } from "@atsg/views";
import { doorsOf } from "./doors.js";
import { rounded } from "./positions.js";

/** Positions that end up in the user's file are multiples of this. */
const STEP = 0.25;

/** Gives a site that has no positions the layout that the command's pages give it, turned to suit the screen. */
export async function layOut(site: Site): Promise<Site> {
  const indexOf = new Map(site.rooms.map(({ name }, index) => [name, index]));
  const points = await placeRooms(
    site.rooms.map(({ name }) => ({ entrance: site.entrances.includes(name) })),
    doorsOf(site).map(({ from, to }) => ({ from: indexOf.get(from)!, to: indexOf.get(to)! })),
  );
  const isWide = Math.max(...points.map(({ x }) => x)) >= Math.max(...points.map(({ y }) => y));
  const turned = isWide === innerWidth > innerHeight ? points : points.map(({ x, y }) => ({ x: y, y: x }));
  return { ...site, rooms: site.rooms.map((room, at) => ({ ...room, position: rounded(turned[at], STEP) })) };
}
