import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

/** Gives the keyboard back to the drawing, once it has been redrawn: to the selected room if there is one. */
export function focusDrawing(): void {
  queueMicrotask(() => {
    const find = (selector: string): HTMLElement | null => document.querySelector(selector);
    (find('.canvas [tabindex="0"]') ?? find(".canvas"))?.focus({ preventScroll: true });
  });
}

/** A text field is left out, since on a phone it would bring up the keyboard. */
const TAKES_FOCUS = ':is(button, select, summary, [tabindex="0"]):not([tabindex="-1"], :disabled)';

/** When an edit or Undo takes away what has the focus inside an element, the focus goes to the nearest thing that is left. */
export function useKeptFocus(element: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let path: Element[] = [];
    const note = (event: Event): void => {
      const all = event.composedPath() as Element[];
      path = all.slice(0, all.indexOf(element.current!) + 1);
    };
    addEventListener("focusin", note, { signal });
    addEventListener("pointerdown", () => void (path = []), { signal });
    const observer = new MutationObserver(() => {
      if (path.length === 0 || path[0].isConnected || document.activeElement !== document.body) return;
      const nearest = path.find((each) => each.isConnected && each.querySelector(TAKES_FOCUS));
      nearest?.querySelector<HTMLElement>(TAKES_FOCUS)!.focus({ preventScroll: true });
    });
    observer.observe(element.current!, { childList: true, subtree: true });
    return () => (controller.abort(), observer.disconnect());
  }, []);
}

/** Where the details are under the drawing and out of sight, as on a phone, scrolls until both show. */
export function revealDetails(): void {
  requestAnimationFrame(() => {
    const [board, side] = [".board", ".side"].map((selector) => document.querySelector(selector));
    if (board && side && side.getBoundingClientRect().top >= board.getBoundingClientRect().bottom)
      board.scrollIntoView();
  });
}
