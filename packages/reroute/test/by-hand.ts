// What a plan is worth, by trying every attack under the rules as the manual states them.
import { attacksByHand, placesAfter, planByHand } from "../../../test/support/shift-by-hand.js";

/** The nights of a plan over the places that the rules by hand use. */
export function nightsOverPlaces(game, plan) {
  const names = game.site.rooms.map(({ name }) => name);
  const placesOf = (route) => {
    const places = [names[route[0]]];
    for (let round = 1; round < route.length; round++) {
      const goal = names[route.slice(round).find((spot) => spot < names.length)];
      places.push(placesAfter(game.site, places.at(-1)).find((place) => (place.to ?? place) === goal));
    }
    return places;
  };
  return plan.map((night) => ({ ...night, routes: night.routes.map(placesOf) }));
}

/** By attack: its target, its round, and what it yields at α = 0 and at α = 1. */
export function outcomesByHand(game, plan) {
  const nights = nightsOverPlaces(game, plan);
  return attacksByHand(game.site).map((attack) => ({ attack, ...planByHand(game.site, nights, attack, 1) }));
}

/** Her least payoff over a grid of α and all lotteries of two attacks that cost him at most the slack. */
export function harmByHand(outcomes, [low, high], slack) {
  const distinct = [
    ...new Map(outcomes.map((one) => [`${one.leader} ${one.follower} ${one.perceived}`, one])).values(),
  ];
  let least = Infinity;
  for (const alpha of new Set([low, (low + high) / 2, high])) {
    const seen = distinct.map(({ follower, perceived }) => follower + alpha * (perceived - follower));
    const level = Math.max(...seen) - slack;
    distinct.forEach((cheap, one) => {
      if (seen[one] < level) return;
      distinct.forEach((costly, other) => {
        const share = seen[other] >= level ? 1 : (seen[one] - level) / (seen[one] - seen[other]);
        least = Math.min(least, cheap.leader + share * (costly.leader - cheap.leader));
      });
    });
  }
  return least;
}
