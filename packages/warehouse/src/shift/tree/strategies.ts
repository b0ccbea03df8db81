// Between what the planner of a shift deals in, nights and attacks, and the strategies and replies of the game tree.
import { InputError, type Reply, type Strategy } from "@atsg/core";
import { type Attack, brokenDuties, type Night, type PlannedNight, type Rounds } from "@atsg/core/shift";
import {
  buildPlan,
  type Plan,
  readStrategy,
  toBehaviour,
  toStrategy,
  walkBehaviour,
} from "@atsg/core/solver";
import { intrusionOf, intrusionReply } from "../../analysis/intrusions.js";
import { patrolsOn, strategyOn } from "../../analysis/team-patrols.js";
import { fitsFloor, siteFloor } from "../../site/site-floor.js";
import { attackOfIntrusion, intrusionOfAttack } from "../attacks.js";
import type { TeamState } from "../duties/team-graph.js";
import type { CompiledSite } from "../nights.js";
import { ShiftTree } from "./shift-tree.js";
import type { ShiftTeamInfoset } from "./team.js";
import type { ThiefInfoset, ThiefStep } from "./thief.js";

/** A strategy of a site's game as a lottery over nights, the likeliest first. */
export function nightsOfStrategy(game: CompiledSite, strategy: Strategy): PlannedNight[] {
  if (fitsFloor(game.site))
    return patrolsOn(siteFloor(game.site), strategy).map((patrol) => ({
      ...patrol,
      breaks: patrol.routes.map(() => []),
    }));
  const nights: PlannedNight[] = [];
  walkBehaviour(readStrategy([new ShiftTree(game).team], strategy), ({ infoset, probabilities }, reach) => {
    const last = infoset as ShiftTeamInfoset;
    last.choices.forEach((end, action) => {
      if (probabilities[action] === 0 || end.next.length > 0) return;
      const states = [end];
      for (let step = last; step.state; step = step.previous!) states.push(step.state);
      nights.push({ probability: reach * probabilities[action], ...nightThrough(states.reverse()) });
    });
  });
  return nights.sort((one, other) => other.probability - one.probability);
}

function nightThrough(states: readonly TeamState[]): Night {
  const [{ guards }] = states;
  const breaks = guards.map((): Rounds[] => []);
  states.forEach((state, round) => {
    state.guards.forEach(({ begins, resting }, guard) => {
      if (begins !== undefined) breaks[guard][begins] = [round, round + resting - 1];
    });
  });
  return { routes: guards.map((_, guard) => states.map((state) => state.guards[guard].spot)), breaks };
}

/**
 * Nights that can be walked, as a strategy of the site's game. Unless the site has plain rules, it must be tiny, and
 * each night must keep its duties, with breaks no longer than they need be.
 */
export function strategyOfNights(game: CompiledSite, nights: readonly PlannedNight[]): Strategy {
  if (fitsFloor(game.site)) {
    const resting = nights.findIndex(({ breaks }) => breaks.some(({ length }) => length > 0));
    if (resting >= 0) throw notInTree(game, nights[resting], resting);
    return strategyOn(siteFloor(game.site), nights);
  }
  const { team } = new ShiftTree(game);
  const planOf = (night: Night, index: number): Plan =>
    buildPlan([team], (infoset, round) => {
      const action = (infoset as ShiftTeamInfoset).choices.findIndex(({ guards }) =>
        guards.every(({ spot, resting }, guard) => {
          const rest = night.breaks[guard].find(([first, last]) => first <= round && round <= last);
          return spot === night.routes[guard][round] && resting === (rest ? rest[1] - round + 1 : 0);
        }),
      );
      if (action < 0) throw notInTree(game, night, index);
      return action;
    });
  const mix = nights.map((night, index) => ({ probability: night.probability, plan: planOf(night, index) }));
  return toStrategy(toBehaviour([team], mix));
}

function notInTree({ site, tables }: CompiledSite, night: Night, index: number): InputError {
  const [broken] = brokenDuties(tables, night);
  const fault = broken
    ? `misses the ${broken.duty} in ${JSON.stringify(site.rooms[broken.room].name)}`
    : "has more breaks, or longer ones, than the site gives";
  return new InputError(
    `patrols[${index}] ${fault}, and the game tree holds only nights that keep the duties`,
  );
}

/** What the thief does under a reply of a site's game. */
export function attackOfReply(game: CompiledSite, reply: Reply): Attack {
  if (fitsFloor(game.site)) return attackOfIntrusion(game, intrusionOf<string>(game, reply));
  const steps: ThiefStep[] = [];
  buildPlan([new ShiftTree(game).thief], (infoset) => {
    const { name, actions } = infoset;
    // The tree has no infoset where he is sure to have been caught, so a reply need not name one.
    const action = Object.hasOwn(reply, name) ? actions.indexOf(reply[name]) : 0;
    if (action < 0)
      throw new InputError(`the reply goes from ${name} to ${reply[name]}, but he cannot do that`);
    steps.push((infoset as ThiefInfoset).steps[action]);
    return action;
  });
  const round = 1 + steps.findIndex(({ strikes }) => strikes);
  return {
    route: steps.map(({ move }) => move.to),
    ...(round > 0 && { strike: { target: steps[round - 1].state.target!, round } }),
  };
}

/** An attack as a reply of the site's game. If its route stops early, he stays where it stops. */
export function replyOfAttack(game: CompiledSite, attack: Attack): Reply {
  if (fitsFloor(game.site)) return intrusionReply(game, intrusionOfAttack(game, attack));
  const entries: [string, string][] = [];
  buildPlan([new ShiftTree(game).thief], (infoset, played) => {
    const action = (infoset as ThiefInfoset).steps.findIndex(
      ({ move, strikes }) =>
        move.to === (attack.route[played] ?? move.to) && strikes === (attack.strike?.round === played + 1),
    );
    if (action < 0) throw new InputError(`the attack's move in round ${played + 1} is illegal`);
    entries.push([infoset.name, infoset.actions[action]]);
    return action;
  });
  return Object.fromEntries(entries);
}
