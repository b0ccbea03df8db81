// A document's rotas. Guards walk from them for weeks, so each is kept as it was made.
import { type Rota, rotaOf } from "@atsg/toolkit";
import { computed } from "@preact/signals";
import { keyIn, openId } from "./documents.js";
import { canonical } from "./identity.js";
import { planId, type Solved, solved } from "./plans.js";
import { change, entriesIn, remove } from "./storage.js";

export interface KeptRota {
  readonly rota: Rota;
  /** When it was drawn. */
  readonly drawn: number;
  /** The plan and the clock that it was drawn from. */
  readonly source: string;
}

/** The newest comes first. */
export const rotas = computed(() =>
  entriesIn<KeptRota>(keyIn(openId.value, "rota/"))
    .map(([, kept]) => kept)
    .sort((one, other) => other.drawn - one.drawn),
);

const source = computed(() => canonical([planId.value, solved.value?.record.game.clock]));

/** Whether a rota was drawn from the plan that is shown, under the clock that the site has now. */
export const isCurrent = (kept: KeptRota): boolean => kept.source === source.value;

const keyOf = (id: number, { drawn, rota }: KeptRota): string => keyIn(id, `rota/${drawn} ${rota.number}`);

export async function drawRota({ record }: Solved, from: string, nights: number): Promise<KeptRota> {
  const id = openId.value;
  const kept = { drawn: Date.now(), source: source.value, rota: await rotaOf(record, { from, nights }) };
  change(keyOf(id, kept), () => kept);
  return kept;
}

export const removeRota = (kept: KeptRota): void => remove(keyOf(openId.value, kept));
