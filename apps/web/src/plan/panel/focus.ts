/** Gives the keyboard back to the drawing, once it has been redrawn: to the selected room if there is one. */
export function focusDrawing(): void {
  queueMicrotask(() => {
    const find = (selector: string): HTMLElement | null => document.querySelector(selector);
    (find('.canvas [tabindex="0"]') ?? find(".canvas"))?.focus({ preventScroll: true });
  });
}
