import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { openId } from "../state/documents.js";
import { solved } from "../state/plans.js";
import { redo, undo } from "../state/work.js";
import { BelowTheDrawing, FullAnswer } from "./answer/answer.js";
import { SolveCard } from "./answer/solve-card.js";
import { FileBar } from "./file-bar.js";
import { Board } from "./floor/board.js";
import { openFiles } from "./opening.js";
import { GameFacts } from "./panel/game-details.js";
import { SidePanel } from "./panel/side-panel.js";
import { checked } from "./site/editing.js";
import { panel } from "./site/selection.js";
import "./plan.css";
import "./floor/floor.css";
import "./panel/panel.css";

/** Draw a site or open any game, solve it, and read the answer. */
export function PlanTab(): VNode {
  useEffect(listenToWindow, []);
  const answer = solved.value;
  const isSite = checked.value !== undefined;
  return (
    <div class="plan stack">
      <FileBar />
      <div
        class={`workspace${panel.value === "text" ? " wide-side" : ""}${isSite ? " drawn" : ""}`}
        data-form
      >
        {isSite ? <Board /> : <div class="board">{answer ? <FullAnswer {...answer} /> : <GameFacts />}</div>}
        <SolveCard key={openId.value} />
        <SidePanel />
      </div>
      <BelowTheDrawing key={openId.value} answer={answer} isSite={isSite} />
    </div>
  );
}

/** Undo by keyboard, and opening a file by dropping it. Returns what ends the listening. */
function listenToWindow(): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const undoKey = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();

    // A field that is being typed in has its own undo.
    if ((event.target as Element).matches("[data-typing]")) return;
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  };
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void openFiles([...event.dataTransfer.files]);
  };
  addEventListener("keydown", undoKey, { signal });
  for (const type of ["dragover", "drop"] as const) addEventListener(type, drop, { signal, capture: true });
  return () => controller.abort();
}
