// Each press in a play puts new buttons where the old ones were, so a second click would press one that nobody chose.
/** Spread these on an element. Within it, only what is marked `data-repeats` takes a double click or a held key. */
export const SINGLE_PRESS = {
  onClickCapture: (event: MouseEvent): void => dropIf(event.detail > 1, event),
  onKeyDownCapture: (event: KeyboardEvent): void => dropIf(event.repeat && event.key === "Enter", event),
};

function dropIf(isRepeat: boolean, event: Event): void {
  if (!isRepeat || (event.target as Element).closest("[data-repeats], summary")) return;
  event.preventDefault();
  event.stopPropagation();
}
