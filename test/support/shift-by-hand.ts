// The rules of a shift, worked out from a site's own keys as the manual states them. It shares nothing with the tables.
// A place is a room's name, a point of a walk as { from, to, step }, or null for outside.
import { guardsOf } from "@atsg/warehouse";

const roomOf = (site, name) => site.rooms.find((room) => room.name === name);
const isRoom = (place) => typeof place === "string";
const lengthOf = (site, from, to) => {
  const { exits, walks = {} } = roomOf(site, from);
  return exits.includes(to) ? (Object.hasOwn(walks, to) ? walks[to] : 1) : undefined;
};

/** Where one can be a round after being at a place. */
export function placesAfter(site, place) {
  const along = (from, to, step) => (step === lengthOf(site, from, to) ? to : { from, to, step });
  if (place === null) return [null, ...site.entrances];
  if (!isRoom(place)) return [along(place.from, place.to, place.step + 1)];
  return [place, ...roomOf(site, place).exits.map((to) => along(place, to, 1))];
}

function isSame(site, one, other) {
  if (!one || !other || isRoom(one) || isRoom(other)) return one === other;
  if (one.from === other.from) return one.to === other.to && one.step === other.step;
  const length = lengthOf(site, one.from, one.to);
  const isBack =
    one.from === other.to && one.to === other.from && length === lengthOf(site, other.from, other.to);
  return isBack && one.step + other.step === length;
}

const isWithin = (site, place, room, rounds) =>
  place === room ||
  (rounds > 0 && placesAfter(site, place).some((next) => isWithin(site, next, room, rounds - 1)));

/** The chance that one guard on duty catches the thief in a round. */
export function chanceByHand(site, from, to, hisFrom, hisTo) {
  if (hisTo === null) return 0;
  const room = isRoom(hisTo) ? roomOf(site, hisTo) : {};
  const meets = isSame(site, to, hisTo) || (isSame(site, from, hisTo) && isSame(site, to, hisFrom));
  const views = isRoom(to) ? Object.entries(roomOf(site, to).views ?? {}) : [];
  const rings = room.alarm && hisFrom !== hisTo && isWithin(site, to, hisTo, room.alarm.reach);
  return Math.max(
    meets ? (room.notice ?? site.notice ?? 1) : 0,
    views.find(([seen]) => seen === hisTo)?.[1] ?? 0,
    rings ? room.alarm.chance : 0,
  );
}

const product = (lists) =>
  lists.reduce((picks, list) => picks.flatMap((pick) => list.map((item) => [...pick, item])), [[]]);
const rests = (breaks, round) => breaks.some(([first, last]) => first <= round && round <= last);

/** Every night that keeps the duties, as { routes, breaks } over places. */
export function nightsByHand(site) {
  const { rounds } = site;
  const everyRound = Array.from({ length: rounds }, (_, played) => played + 1);
  const own = guardsOf(site).map(({ start, end, breaks = [] }) => {
    let routes = site.rooms.filter(({ name }) => name === (start ?? name)).map(({ name }) => [name]);
    for (let round = 0; round < rounds; round++)
      routes = routes.flatMap((route) => placesAfter(site, route.at(-1)).map((next) => [...route, next]));
    const ended = routes.filter((route) => isRoom(route[rounds]) && route[rounds] === (end ?? route[rounds]));
    return ended.flatMap((route) => {
      const times = breaks.map(({ room, takes, between }) =>
        everyRound
          .map((first) => [first, first + takes - 1])
          .filter(([first, last]) => first >= between[0] && last <= Math.min(between[1], rounds))
          .filter(([first, last]) => route.slice(first, last + 1).every((place) => place === room)),
      );
      const apart = product(times).filter((taken) =>
        everyRound.every((round) => taken.filter((rest) => rests([rest], round)).length < 2),
      );
      // Two like breaks in either order are one night.
      return [...new Map(apart.map((taken) => [taken.toSorted().join(), { route, taken }])).values()];
    });
  });
  const keepsChecks = (team) =>
    site.rooms.every(({ name, check = Infinity }) =>
      everyRound
        .slice(0, Math.max(0, rounds - check + 1))
        .every((first) =>
          everyRound
            .slice(first - 1, first - 1 + check)
            .some((round) => team.some(({ route, taken }) => route[round] === name && !rests(taken, round))),
        ),
    );
  return product(own)
    .filter(keepsChecks)
    .map((team) => ({ routes: team.map(({ route }) => route), breaks: team.map(({ taken }) => taken) }));
}

/** Every attack, as { route, target, strike, succeeds }. Its route begins outside. */
export function attacksByHand(site) {
  const whole = [];
  const open = [{ route: [null] }];
  for (const attack of open) {
    const { route, target, strike } = attack;
    const played = route.length - 1;
    const isTaken = target && played >= strike + target.takes - 1;
    const succeeds = isTaken && (!site.exits || site.exits.includes(route.at(-1)));
    if (succeeds || played === site.rounds) whole.push({ ...attack, succeeds });
    else {
      for (const next of target && !isTaken ? [route.at(-1)] : placesAfter(site, route.at(-1))) {
        open.push({ ...attack, route: [...route, next] });
        const goods = !target && isRoom(next) && roomOf(site, next).target;
        const [first, last] = (goods && goods.between) || [1, Infinity];
        if (goods && played + 1 >= first && played + 1 <= last && played + goods.takes <= site.rounds)
          open.push({ route: [...route, next], target: goods, strike: played + 1 });
      }
    }
  }
  return whole;
}

/** Both payoffs of one night against one attack, and what a thief who anchors with `alpha` expects. */
export function playByHand(site, { routes, breaks }, { route, target, succeeds }, alpha = 0) {
  const outcome = { leader: 0, follower: 0, perceived: 0 };
  let free = 1;
  for (let round = 1; round < route.length; round++) {
    const chanceOf = (guard, to) =>
      chanceByHand(site, routes[guard][round - 1], to, route[round - 1], route[round]);
    const chance = Math.max(
      ...routes.map((walked, guard) => (rests(breaks[guard], round) ? 0 : chanceOf(guard, walked[round]))),
    );
    const atRandom =
      alpha > 0
        ? product(
            routes.map((walked, guard) =>
              placesAfter(site, walked[round - 1]).map((to) => chanceOf(guard, to)),
            ),
          )
        : [[0]];
    const seen =
      (1 - alpha) * chance +
      (alpha * atRandom.reduce((sum, each) => sum + Math.max(...each), 0)) / atRandom.length;
    const { loss, gain } = succeeds && round === route.length - 1 ? target : { loss: 0, gain: 0 };
    outcome.leader += free * (chance * site.capture.reward - (1 - chance) * loss);
    outcome.follower += free * ((1 - chance) * gain - chance * site.capture.penalty);
    outcome.perceived += free * ((1 - seen) * gain - seen * site.capture.penalty);
    free *= 1 - chance;
  }
  return outcome;
}

/** The same for a lottery over nights. */
export function planByHand(site, nights, attack, alpha = 0) {
  const total = { leader: 0, follower: 0, perceived: 0 };
  for (const night of nights) {
    const outcome = playByHand(site, night, attack, alpha);
    for (const part of Object.keys(total)) total[part] += night.probability * outcome[part];
  }
  return total;
}

/** A night as a solution file has it, with null on a walk. */
export const patrolOf = (night) => ({
  ...night,
  routes: night.routes.map((route) => route.map((place) => (isRoom(place) ? place : null))),
});
