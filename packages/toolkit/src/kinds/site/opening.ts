// Opens a site's file with the choices that it leaves open.
import { InputError } from "@atsg/core";
import { guardsOf, type Site, type SiteGame, siteGame, withChanges, withGuardCount } from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";
import { nameFinder } from "../../reading/names.js";
import { isolated } from "../../wording/isolated.js";
import { counted } from "../../wording/numbers.js";
import type { GameDetails, GameSource, OpenedGame, OpenOptions } from "../kind.js";

export function openSite({ text }: GameSource, options: OpenOptions): OpenedGame<SiteGame> {
  if (options.leader === 2) throw new InputError("--leader 2 does not apply: on a site the guards lead");
  const warnings: string[] = [];
  const parsed = parseSite(text, { rounds: options.rounds, onWarning: (warning) => warnings.push(warning) });
  const resized = options.guards === undefined ? { site: parsed } : withGuardCount(parsed, options.guards);
  const option = options.option === undefined ? undefined : optionNamed(resized.site, options.option);
  const game = option ? gameWith(resized.site, option) : siteGame(resized.site);
  const { name, rooms, rounds, guards, clock, capture } = game.site;
  const reading = [resized.note, option && `with the option "${isolated(option.name)}"`]
    .filter(Boolean)
    .join("; ");
  // Fixed starts are not recorded as `guards`, which would free them when the game is opened again.
  // Nor are an option's guards, since it would add them a second time.
  const team = typeof guards === "number" ? { guards } : { starts: guards };
  const asked = option || game.site.team ? options.guards : undefined;
  return {
    game,
    title: name ?? "",
    players: { leader: "defender", follower: "attacker" },
    playersAreRoles: true,
    bestPayoff: Math.max(0, capture.reward),
    size: [
      counted(rooms.length, "room"),
      counted(rounds, "round"),
      counted(guardsOf(game.site).length, "guard"),
    ].join(", "),
    ...(reading && { reading }),
    details: {
      title: name,
      rounds,
      ...team,
      ...((option || asked !== undefined) && { guards: asked }),
      ...(option && { option: option.name }),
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
