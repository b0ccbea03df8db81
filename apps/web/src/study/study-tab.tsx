import type { VNode } from "preact";
import { gameFile } from "../state/game.js";

export function StudyTab(): VNode {
  return <p class="page">Study: {gameFile.value.name}</p>;
}
