// The network that the site is made from: the survey's paths with a time on each, less the parts that lead nowhere.
import { InputError } from "@atsg/core";
import { counted } from "../../wording/numbers.js";
import { PLANNABLE } from "../limits.js";
import { metresBetween } from "../reading/lines.js";
import type { Place, Survey } from "../survey.js";
import { brief } from "../writing/brief.js";
import { type Graph, graphOf, type Link, Nearest } from "./graph.js";
import { keptPlaces } from "./cut-off.js";
import { hasRole } from "./listed-rooms.js";

/** A link's time is in minutes. Nodes are the survey's places. */
export interface Network {
  readonly places: readonly Place[];
  readonly links: readonly Link[];
  readonly graph: Graph;
  /** The places that stay rooms of their own. */
  readonly fixed: readonly number[];
  /** The places that may be merged, in the order in which they deserve a room: forks between the targets and entrances, other forks, dead ends, and bends. */
  readonly junctions: readonly number[];
  /** How many of those are forks or dead ends. */
  readonly forks: number;
}

/** Each end of a route costs one search of the whole network. */
const MOST_ROUTE_ENDS = 12;

/** A walk whose file gives it no measure, and whose ends have no coordinates, takes `usualMinutes`. */
export function networkOf(survey: Survey, usualMinutes: number): Network {
  const { places } = survey;
  if (survey.paths.length === 0)
    throw new InputError(
      "the files hold no walks; add a table of walks, a GeoJSON file with lines, or a GraphML file",
    );
  const all = timedLinks(survey, usualMinutes);
  const kept = keptPlaces(survey, all);
  const isKept = new Set(kept);
  const links = all.filter(({ from }) => isKept.has(from));
  const graph = graphOf(places.length, links);
  const isFixed = fixedPlaces(survey, kept, links);
  const waysFrom = (place: number): number => graph.first[place + 1] - graph.first[place];
  const rank = (place: number): number => (waysFrom(place) === 2 ? 0 : waysFrom(place));
  const fixed = kept.filter((place) => isFixed.has(place));
  const onRoutes = routesBetween(
    fixed.filter((place) => hasRole(places[place])),
    graph,
  ).filter(rank);
  const ordered = new Set([...onRoutes, ...kept.toSorted((a, b) => rank(b) - rank(a))]);
  const junctions = [...ordered].filter((place) => !isFixed.has(place));
  return { places, links, graph, fixed, junctions, forks: junctions.filter(rank).length };
}

/** The places on the shortest walks between the first of some places, walk by walk. Rooms on these keep those walks straight. */
function routesBetween(places: readonly number[], graph: Graph): number[] {
  const ends = places.slice(0, MOST_ROUTE_ENDS);
  const route: number[] = [];
  ends.forEach((start, at) => {
    const { previous } = new Nearest(graph).spreadFrom([start]);
    for (const end of ends.slice(at + 1))
      for (let place = end; place >= 0; place = previous[place]) route.push(place);
  });
  return route;
}

/** Of the paths between two places, such as the two directions of a street, only the shortest is kept. */
function timedLinks(survey: Survey, usualMinutes: number): Link[] {
  const { places, notes } = survey;
  const [shortest, differing] = [new Map<number, Link>(), new Set<string>()];
  let unmeasured = 0;
  for (const { from, to, minutes, isOneWay } of survey.paths) {
    const [start, end] = [places[from], places[to]];
    let time = minutes;
    if (time === undefined && start.coordinates && end.coordinates) {
      notes.assumed.add("A walk without a time or a length is a straight line.");
      time = survey.minutesFor(metresBetween(start.coordinates, end.coordinates));
    }
    if (time === undefined) unmeasured++;
    time ??= usualMinutes;
    const pair = isOneWay
      ? -(from * places.length + to)
      : Math.min(from, to) * places.length + Math.max(from, to);
    const other = shortest.get(pair)?.time ?? Infinity;
    if (time < other) shortest.set(pair, { from, to, time, isOneWay });
    if (start.name && end.name && other < Infinity && other !== time)
      differing.add(`${start.name} – ${end.name}`);
  }
  if (unmeasured > 0)
    notes.assumed.add(
      `A walk without a time or a length takes ${usualMinutes} min (${counted(unmeasured, "walk")}).`,
    );
  if (differing.size > 0)
    notes.assumed.add(`Of two walks between the same rooms, the shorter counts: ${brief([...differing])}.`);
  return [...shortest.values()];
}

/** Named places are the user's own rooms. Only if they are too many to plan are those without a role merged like junctions. */
function fixedPlaces(
  { places, notes }: Survey,
  kept: readonly number[],
  links: readonly Link[],
): Set<number> {
  const named = kept.filter((place) => places[place].name !== undefined);
  const areTooMany = named.length > PLANNABLE.rooms;
  if (areTooMany)
    notes.assumed.add(
      `${counted(named.length, "named place")} are too many to plan, so only targets, entrances and exits are sure to stay rooms.`,
    );
  const oneWayEnds = links.flatMap(({ from, to, isOneWay }) => (isOneWay ? [from, to] : []));
  return new Set([...named.filter((place) => !areTooMany || hasRole(places[place])), ...oneWayEnds]);
}
