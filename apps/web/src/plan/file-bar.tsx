import { Download, FilePlus2, FolderOpen, Redo2, Undo2, X } from "lucide-preact";
import type { VNode } from "preact";
import { messageOf } from "../parts/fault.js";
import { FileButton, saveFile, stemOf } from "../parts/files.js";
import { IconButton } from "../parts/icon-button.js";
import { EXAMPLES } from "../state/examples.js";
import { gameFile } from "../state/game.js";
import { solved } from "../state/plans.js";
import { canRedo, canUndo, redo, undo } from "../state/work.js";
import { DocumentList } from "./document-list.js";
import { ImportForm } from "./import-form.js";
import { beingRead, openFiles, type Remark, remarks, start } from "./opening.js";
import { refusal } from "./refusal.js";
import { checked, EMPTY_SITE } from "./site/editing.js";
import { panel } from "./site/selection.js";

/** Opening, saving and undoing. */
export function FileBar(): VNode {
  const { name, text } = gameFile.value;
  const record = solved.value?.record;
  return (
    <>
      <div class="file-bar row">
        <h2 title={name}>{name}</h2>
        <div class="row steps">
          <IconButton label="Undo" Icon={Undo2} disabled={!canUndo.value} onClick={undo} />
          <IconButton label="Redo" Icon={Redo2} disabled={!canRedo.value} onClick={redo} />
        </div>
        <div class="row">
          <button onClick={() => void start({ name: "site.yaml", text: EMPTY_SITE })}>
            <FilePlus2 /> New
          </button>
          <FileButton multiple onFiles={openFiles}>
            <FolderOpen /> Open
          </FileButton>
          <DocumentList />
          <button popovertarget="examples">Examples</button>
          <div id="examples" class="menu card" popover="auto">
            {EXAMPLES.map(({ label, about, file, options }) => (
              <button
                class="quiet"
                popovertarget="examples"
                popovertargetaction="hide"
                onClick={() => void start(file, options)}
              >
                {label} <span class="small muted">{about}</span>
              </button>
            ))}
          </div>
        </div>
        <div class="row">
          <button onClick={() => saveFile(name, text)}>
            <Download /> Save {checked.value ? "site" : "game"}
          </button>
          <button
            disabled={!record}
            onClick={() =>
              saveFile(
                `${stemOf(name)}-solution.json`,
                `${JSON.stringify(record, null, 2)}\n`,
                "application/json",
              )
            }
          >
            <Download /> Save solution
          </button>
        </div>
      </div>
      {beingRead.value && (
        <p class="notice" role="status">
          Reading {beingRead.value}…
        </p>
      )}
      {refusal.value && (
        <Notice text={messageOf(refusal.value.error)} isFault dismiss={() => (refusal.value = undefined)} />
      )}
      {remarks.value.map((remark) => (
        <Notice
          {...remark}
          dismiss={() => (remarks.value = remarks.value.filter((other) => other !== remark))}
        />
      ))}
    </>
  );
}

function Notice({
  text,
  isFault,
  sections,
  file,
  importing,
  dismiss,
}: Remark & { dismiss: () => void }): VNode {
  return (
    <div class={`remark notice${isFault ? " fault" : ""}`} role={isFault ? "alert" : "status"}>
      <div class="row">
        <p>{text}</p>
        {file && (
          <button onClick={() => void start(file).then(() => (panel.value = "text"))}>
            Open it anyway, to mend it
          </button>
        )}
      </div>
      <IconButton label="Dismiss" Icon={X} onClick={dismiss} />
      {sections && (
        <div class="report small">
          {sections.map(({ heading, lines }) => (
            <section>
              <h3>{heading}</h3>
              {lines.map((line) => (
                <p>{line}</p>
              ))}
            </section>
          ))}
        </div>
      )}
      {importing && <ImportForm key={importing} importing={importing} isNeeded={!sections} />}
    </div>
  );
}
