import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { gameFile } from "../../state/game.js";
import { changeText } from "../../state/work.js";
import { checked } from "../site/editing.js";
import type { CodeEditor } from "./code-editor.js";
import { notes } from "./notes.js";

/** The game's text, with its faults marked in it and listed below it. */
export function TextPanel(): VNode {
  const { value: code, error } = useAsync(() => import("./code-editor.js"), []);
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor | undefined>(undefined);
  const isYaml = checked.value !== undefined;
  useLayoutEffect(() => {
    editor.current = code?.codeEditor(parent.current!, isYaml, (text) => changeText(text, "typing"));
    return () => editor.current?.destroy();
  }, [code, isYaml]);
  useLayoutEffect(
    () => editor.current?.show(gameFile.value.text, notes.value),
    [code, isYaml, gameFile.value, notes.value],
  );
  return (
    <div class="text-panel">
      <Fault error={error} />
      <div ref={parent} class="code" />
      <ul class="notes small" aria-label="Faults and warnings" aria-live="polite">
        {notes.value.map((note) => (
          <li>
            <button class={note.severity} onClick={() => editor.current?.goTo(note)}>
              {note.column !== undefined && `Line ${note.line}: `}
              {note.message}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
