import type { VNode } from "preact";
import { gameFile } from "../state/game.js";

export function PlanTab(): VNode {
  return <p class="page">Plan: {gameFile.value.name}</p>;
}
