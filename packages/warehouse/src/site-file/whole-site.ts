// The faults that show only once a site has been read whole.
import { InputError } from "@atsg/core";
import { checkCount } from "../check-layout.js";
import { spotsOf } from "../shift/spots.js";
import { withChanges } from "../site/changes.js";
import { checkSite } from "../site/check-site.js";
import { clashingDuties, unwalkableRound } from "../site/impossible.js";
import { MAX_SITE_ROUNDS } from "../site/limits.js";
import { type ResizedSite, withGuardCount, withRounds } from "../site/resize.js";
import type { Site, SiteOption } from "../site/site.js";
import { quote } from "./notes.js";
import type { RoomOffsets } from "./room-keys.js";
import { warnOfSafeTargets } from "./warnings.js";
import type { YamlReader } from "./yaml-reader.js";

/** Numbers that replace the file's own. */
export interface Sizes {
  readonly rounds?: number;
  readonly guards?: number;
  readonly onTeamChange?: (note: string) => void;
}

/** Where a file gives the things that a message may be about. */
export interface Offsets extends RoomOffsets {
  readonly guards: readonly number[];
  readonly today?: number;
  readonly rounds?: number;
}

export interface PlacedOption {
  readonly option: SiteOption;
  readonly offset: number;
}

/** Gives a site that has no faults so far its sizes, and checks its duties and its options. */
export function checkWhole(
  reader: YamlReader,
  filed: Site,
  { rounds, guards, onTeamChange }: Sizes,
  offsets: Offsets,
  options: readonly PlacedOption[],
): Site {
  if (rounds !== undefined) checkCount("rounds", rounds, MAX_SITE_ROUNDS);
  const staffed: ResizedSite = guards === undefined ? { site: filed } : withGuardCount(filed, guards);
  if (staffed.note) onTeamChange?.(staffed.note);

  const tooLarge = refusal(() => spotsOf(filed));
  if (tooLarge) reader.giveUp(0, tooLarge);
  const { site, note } =
    rounds === undefined ? { site: staffed.site, note: undefined } : withRounds(staffed.site, rounds);
  if (note) reader.warn(offsets.rounds ?? 0, note);

  const impossible = clashingDuties(site) ?? unwalkableRound(site);
  if (impossible) {
    const { message, guard, check } = impossible;
    const offset =
      check !== undefined
        ? offsets.checks.get(check)
        : guard !== undefined
          ? (offsets.guards[guard] ?? offsets.guards.at(-1))
          : offsets.today;
    const sizes = Object.entries({ guards, rounds }).flatMap(([key, count]) =>
      count === undefined ? [] : `--${key} ${count}`,
    );
    reader.lack(offset ?? 0, sizes.length > 0 ? `with ${sizes.join(" ")}, ${message}` : message);
    return site;
  }
  // An option is written for the site as the file has it. If only other sizes make that work, it is checked when it is used.
  for (const { option, offset } of site === filed || !clashingDuties(filed) ? options : []) {
    const fault = refusal(() => checkSite(withChanges(filed, option.changes)));
    if (fault) reader.lack(offset, `with the option ${quote(option.name)}, ${fault}`);
  }
  warnOfSafeTargets(reader, site, offsets.targets);
  return site;
}

function refusal(check: () => unknown): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
