import type { VNode } from "preact";
import { gameFile } from "../state/game.js";

export function PlayTab(): VNode {
  return <p class="page">Play: {gameFile.value.name}</p>;
}
