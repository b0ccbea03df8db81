// Opens a site's file with the choices that it leaves open.
import { InputError } from "@atsg/core";
import { guardsOf, type Site, type SiteGame, siteGame, withChanges } from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";
import { nameFinder } from "../../reading/names.js";
import { isolated } from "../../wording/isolated.js";
import { counted } from "../../wording/numbers.js";
import type { GameDetails, GameSource, OpenedGame, OpenOptions } from "../kind.js";

export function openSite({ text }: GameSource, options: OpenOptions): OpenedGame<SiteGame> {
  if (options.leader === 2) throw new InputError("--leader 2 does not apply: on a site the guards lead");
  const warnings: string[] = [];
  const notes: string[] = [];
  const parsed = parseSite(text, {
    rounds: options.rounds,
    guards: options.guards,
    onWarning: (warning) => warnings.push(warning),
    onTeamChange: (note) => notes.push(note),
  });
  const option = options.option === undefined ? undefined : optionNamed(parsed, options.option);
  const game = option ? gameWith(parsed, option) : siteGame(parsed);
  const { name, rooms, rounds, guards, clock, capture } = game.site;
  if (option) notes.push(`with the option "${isolated(option.name)}"`);
  const count = guardsOf(game.site).length;
  // When the game is opened again, `guards` frees the starts of guards who have no other duties, and an option adds its own.
  const team = typeof guards === "number" || parsed.team ? { guards: count } : { starts: guards };
  return {
    game,
    title: name ?? "",
    players: { leader: "defender", follower: "attacker" },
    playersAreRoles: true,
    bestPayoff: Math.max(0, capture.reward),
    size: [counted(rooms.length, "room"), counted(rounds, "round"), counted(count, "guard")].join(", "),
    ...(notes.length > 0 && { reading: notes.join("; ") }),
    details: {
      title: name,
      rounds,
      ...(option ? { guards: options.guards, option: option.name } : team),
      clock,
      ...rotaDetails(game.site),
    },
    warnings,
  };
}

type Option = NonNullable<Site["options"]>[number];

function optionNamed({ options = [] }: Site, typed: string): Option {
  if (options.length === 0)
    throw new InputError(`--option is ${JSON.stringify(typed)}, but this site has no "options"`);
  const names = options.map(({ name }) => name);
  return options[names.indexOf(nameFinder(names, "option")(typed, "--option"))];
}

function gameWith(site: Site, { name, changes }: Option): SiteGame {
  try {
    return siteGame(withChanges(site, changes));
  } catch (error) {
    if (error instanceof InputError)
      error.message = `with the option ${JSON.stringify(name)}: ${error.message}`;
    throw error;
  }
}

/** What a rota needs of the site, since it is drawn without the site's file. */
function rotaDetails(site: Site): Pick<GameDetails, "guardNames" | "checks" | "coordinates"> {
  const guards = guardsOf(site);
  const checks = site.rooms.flatMap(({ name, check }) =>
    check === undefined ? [] : { room: name, every: check },
  );
  const coordinates = site.rooms.flatMap(({ name, latitude, longitude }) =>
    latitude === undefined || longitude === undefined ? [] : [[name, { latitude, longitude }] as const],
  );
  return {
    ...(guards.some(({ name }) => name !== undefined) && {
      guardNames: guards.map(({ name }, guard) => name ?? `Guard ${guard + 1}`),
    }),
    ...(checks.length > 0 && { checks }),
    ...(coordinates.length > 0 && { coordinates: Object.fromEntries(coordinates) }),
  };
}
