// The rotas that have been drawn. Guards walk from them for weeks, so each is kept as it was made.
import { type Rota, rotaOf } from "@atsg/toolkit";
import { computed } from "@preact/signals";
import { identity } from "./game.js";
import { canonical, identityOf } from "./identity.js";
import { planId, type Solved, solved } from "./plans.js";
import { storedSignal } from "./storage.js";
import { work } from "./work.js";

export interface KeptRota {
  readonly rota: Rota;
  /** The game that it was drawn for, and the opening of the file that held it. */
  readonly identity: string;
  readonly opening: number;
  /** The plan and the clock that it was drawn from. */
  readonly source: string;
}

/** A year of weeks. The oldest go first. */
const MOST_ROTAS = 52;

const all = await storedSignal<readonly KeptRota[]>("rotas", []);

/** Those of the current game, and of this file before it was edited. The newest comes first. */
export const rotas = computed(() =>
  all.value.filter((kept) => kept.identity === identity.value || kept.opening === work.value.opening),
);

const source = computed(() => canonical([planId.value, solved.value?.record.game.clock]));

/** Whether a rota was drawn from the plan that is shown, under the clock that the site has now. */
export const isCurrent = (kept: KeptRota): boolean =>
  kept.identity === identity.value && kept.source === source.value;

export async function drawRota({ problem, record }: Solved, from: string, nights: number): Promise<KeptRota> {
  const origin = { identity: identityOf(problem), opening: work.value.opening, source: source.value };
  const kept = { ...origin, rota: await rotaOf(record, { from, nights }) };
  all.value = [kept, ...all.value].slice(0, MOST_ROTAS);
  return kept;
}
