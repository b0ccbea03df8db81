// CodeMirror, set up for a game's text. It is fetched only when the text is first shown.
import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Note } from "./notes.js";

export interface CodeEditor {
  /** Shows a text with its notes underlined. */
  show(text: string, notes: readonly Note[]): void;
  goTo(note: Note): void;
  destroy(): void;
}

/** The editor has no undo of its own: the app's one history holds both typing and drawing. */
export function codeEditor(parent: Element, isYaml: boolean, onType: (text: string) => void): CodeEditor {
  const view = new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      keymap.of(defaultKeymap),
      isYaml ? [yaml(), syntaxHighlighting(defaultHighlightStyle)] : [],
      EditorView.contentAttributes.of({ "aria-label": "The game’s text" }),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote)))
          onType(state.doc.toString());
      }),
    ],
  });
  const rangeOf = ({ line = 1, column = 1 }: Note): { from: number; to: number } => {
    const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    return { from: Math.min(from + column - 1, to), to };
  };
  return {
    show(text, notes) {
      const shown = view.state.doc.toString();
      if (text !== shown)
        view.dispatch({ changes: difference(shown, text), annotations: Transaction.remote.of(true) });
      const placed = notes.filter(({ line }) => line !== undefined);
      view.dispatch(
        setDiagnostics(
          view.state,
          placed.map((note) => ({ ...note, ...rangeOf(note) })),
        ),
      );
    },
    goTo(note) {
      view.dispatch({ selection: { anchor: rangeOf(note).from }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}

/** The one stretch in which two texts differ. Replacing only that keeps the cursor and the scrolling where they are. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
