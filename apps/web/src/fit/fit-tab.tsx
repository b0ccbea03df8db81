import type { VNode } from "preact";
import { gameFile } from "../state/game.js";

export function FitTab(): VNode {
  return <p class="page">Fit: {gameFile.value.name}</p>;
}
