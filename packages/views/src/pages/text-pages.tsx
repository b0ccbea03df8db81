import type { GuardSweepRecord, Problem, Rota } from "@atsg/toolkit";
import { guardSweepText, rotaText } from "@atsg/toolkit/wording";
import { Sections } from "../parts/sections.js";
import { type PageOptions, renderDocument } from "./document.js";

/** A self-contained page of a rota, as `atsg sample --html` writes it. */
export function rotaPage(rota: Rota, options: PageOptions = {}): Promise<string> {
  return Promise.resolve(renderDocument("Rota", rota.title, <Sections sections={rotaText(rota)} />, options));
}

/** A self-contained page of a sweep over the number of guards. */
export function guardSweepPage(
  problem: Problem,
  record: GuardSweepRecord,
  options: PageOptions = {},
): Promise<string> {
  const content = <Sections sections={guardSweepText(problem, record)} />;
  return Promise.resolve(renderDocument("How many guards?", problem.source.name, content, options));
}
