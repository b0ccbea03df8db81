// Makes a variant of the open game, such as the one with another guard, the game itself. Its plan then shows.
import type { GameRecord, OpenOptions, Problem } from "@atsg/toolkit";
import { currentProblem } from "../../state/game.js";
import { identityOf, siteOf } from "../../state/identity.js";
import { changeWork } from "../../state/work.js";
import { editSite } from "../site/editing.js";
import { adoptVariant } from "../site/variants.js";

/** The options that open a file of this problem's kind as `record` has it. */
export function optionsIn({ kind }: Problem, record: GameRecord): OpenOptions {
  const taken = [...kind.options, "zeroSum", "leader"] as const;
  return Object.fromEntries(taken.map((option) => [option, record[option]]));
}

/** It is one step for Undo. An option that is taken leaves the site's list. */
export async function adopt(variant: Problem): Promise<void> {
  if (identityOf(variant) === identityOf(await currentProblem())) return;
  const site = siteOf(variant);
  if (!site) return changeWork({ options: optionsIn(variant, variant.record) });
  editSite((file) => adoptVariant(file, site, variant.record.option));
}
