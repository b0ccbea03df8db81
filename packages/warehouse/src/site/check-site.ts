import { InputError } from "@atsg/core";
import { checkCount, MAX_GUARDS, MAX_ROOMS } from "../check-layout.js";
import { withChanges } from "./changes.js";
import { checkAmount, checkChance, checkDistinct, checkHours, checkWithin } from "./check-values.js";
import { clashingDuties, guardText, unwalkableRound } from "./impossible.js";
import { MAX_BREAKS, MAX_SITE_ROUNDS } from "./limits.js";
import { usesShiftRules } from "./rules-used.js";
import type { Site, SiteRoom, SiteThief } from "./site.js";
import { guardsOf } from "./team.js";

type CheckKnown = (place: string, names: readonly string[]) => void;

/** Refuses a site on which the rules make no sense, whose duties clash, or that is past the limits. */
export function checkSite(site: Site): void {
  checkValues(site);
  checkDistinct("options", site.options?.map(({ name }) => name) ?? []);
  for (const { name, cost, changes } of site.options ?? []) {
    const option = `the option ${JSON.stringify(name)}`;
    checkAmount(`the cost of ${option}`, cost);
    try {
      checkValues(withChanges(site, changes));
    } catch (error) {
      if (error instanceof InputError) error.message = `with ${option}, ${error.message}`;
      throw error;
    }
  }
  const impossible = usesShiftRules(site) && (clashingDuties(site) ?? unwalkableRound(site));
  if (impossible) throw new InputError(impossible.message);
}

function checkValues(site: Site): void {
  const { rooms, rounds, entrances, guards, capture, exits, notice = 1, thief = {} } = site;
  checkCount("the number of rooms", rooms.length, MAX_ROOMS);
  checkCount("rounds", rounds, MAX_SITE_ROUNDS);
  checkCount("the number of guards", typeof guards === "number" ? guards : guards.length, MAX_GUARDS);
  const names = rooms.map(({ name }) => name);
  const unnamed = names.findIndex((name) => typeof name !== "string" || name === "");
  if (unnamed >= 0) throw new InputError(`rooms[${unnamed}] needs a name, as text`);
  checkDistinct("rooms", names);

  const known = new Set(names);
  const checkKnown: CheckKnown = (place, listed) => {
    const unknown = listed.findIndex((name) => !known.has(name));
    if (unknown >= 0)
      throw new InputError(`${place}: the site has no room ${JSON.stringify(listed[unknown])}`);
  };
  if (entrances.length === 0) throw new InputError("entrances is empty, but the attacker needs a way in");
  checkKnown("entrances", entrances);
  checkDistinct("entrances", entrances);
  if (exits?.length === 0) throw new InputError("exits is empty; leave it out if a theft counts at once");
  checkKnown("exits", exits ?? []);
  if (typeof guards !== "number") checkKnown("guards", guards);
  checkAmount("capture.reward", capture.reward);
  checkAmount("capture.penalty", capture.penalty);
  checkChance("notice", notice);
  checkThief(thief);
  for (const room of rooms) {
    checkKnown(`the exits of ${JSON.stringify(room.name)}`, room.exits);
    checkRoom(room);
    checkRoomRules(room, checkKnown);
  }
  checkTeam(site, checkKnown);
}

function checkRoom({ name, exits, target, position, latitude, longitude }: SiteRoom): void {
  const room = JSON.stringify(name);
  if (exits.includes(name)) {
    throw new InputError(
      `the exits of ${room} list the room itself; leave it out, as staying is always allowed`,
    );
  }
  checkDistinct(`the exits of ${room}`, exits);
  if (target) {
    checkAmount(`the loss at ${room}`, target.loss);
    checkAmount(`the gain at ${room}`, target.gain);
    checkCount(`the number of rounds that a theft takes at ${room}`, target.takes, Infinity);
    if (target.between) checkHours(`the hours of the target ${room}`, target.between);
  }
  if (position && !(Number.isFinite(position.x) && Number.isFinite(position.y))) {
    throw new InputError(
      `the position of ${room} is (${position.x}, ${position.y}), but must be two finite numbers`,
    );
  }
  if (latitude === undefined && longitude === undefined) return;
  checkWithin(`the latitude of ${room}`, latitude, -90, 90, "a number");
  checkWithin(`the longitude of ${room}`, longitude, -180, 180, "a number");
}

function checkRoomRules(
  { name, exits, walks = {}, notice = 1, views = {}, alarm, check = 1 }: SiteRoom,
  checkKnown: CheckKnown,
): void {
  const room = JSON.stringify(name);
  for (const [exit, walk] of Object.entries(walks)) {
    const place = `the walk from ${room} to ${JSON.stringify(exit)}`;
    if (!exits.includes(exit))
      throw new InputError(`${place} is given, but that room is not among its exits`);
    checkCount(place, walk, Infinity);
  }
  checkChance(`the notice of ${room}`, notice);
  checkKnown(`the views from ${room}`, Object.keys(views));
  for (const [seen, chance] of Object.entries(views))
    checkChance(`the view from ${room} of ${JSON.stringify(seen)}`, chance);
  checkCount(`the check of ${room}`, check, Infinity);
  if (!alarm) return;
  checkChance(`the chance of the alarm of ${room}`, alarm.chance);
  if (alarm.reach !== 0) checkCount(`the reach of the alarm of ${room}`, alarm.reach, Infinity);
}

function checkTeam(site: Site, checkKnown: CheckKnown): void {
  guardsOf(site).forEach(({ start, end, breaks = [] }, guard) => {
    const who = guardText(site, guard);
    const rooms = [start ?? [], end ?? [], breaks.map(({ room }) => room)].flat();
    checkKnown(`the duties of ${who}`, rooms);
    checkKnown(`today's round of ${who}`, site.today?.[guard] ?? []);
    if (breaks.length > MAX_BREAKS)
      throw new InputError(`${who} has ${breaks.length} breaks, but may have ${MAX_BREAKS}`);
    for (const { takes, between } of breaks) {
      checkCount(`the number of rounds that a break of ${who} takes`, takes, Infinity);
      checkHours(`the hours of a break of ${who}`, between);
    }
  });
}

function checkThief({ alpha = 0, slack = 0 }: SiteThief): void {
  const [low, high] = typeof alpha === "object" ? alpha : [alpha, alpha];
  checkWithin("thief.alpha", low, 0, 1, "a number");
  checkWithin("the upper end of thief.alpha", high, low, 1, "a number");
  checkAmount(
    "thief.slack",
    typeof slack === "string" && slack.endsWith("%") ? Number(slack.slice(0, -1)) : (slack as number),
  );
}
