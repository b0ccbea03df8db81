import { Download, FilePlus2, FolderOpen, Redo2, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { messageOf } from "../parts/fault.js";
import { FileButton, saveFile, stemOf } from "../parts/files.js";
import { IconButton } from "../parts/icon-button.js";
import { EXAMPLES } from "../state/examples.js";
import { gameFile } from "../state/game.js";
import { solved } from "../state/plans.js";
import { storageFailed } from "../state/storage.js";
import { canRedo, canUndo, redo, undo } from "../state/work.js";
import { openFile, start } from "./opening.js";
import { refusal } from "./refusal.js";
import { checked, EMPTY_SITE } from "./site/editing.js";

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
          <button onClick={() => start({ name: "site.yaml", text: EMPTY_SITE })}>
            <FilePlus2 /> New
          </button>
          <FileButton onFiles={([file]) => openFile(file)}>
            <FolderOpen /> Open
          </FileButton>
          <button popovertarget="examples">Examples</button>
          <div id="examples" class="menu card" popover="auto">
            {EXAMPLES.map(({ label, about, file, options }) => (
              <button
                class="quiet"
                popovertarget="examples"
                popovertargetaction="hide"
                onClick={() => start(file, options)}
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
      {refusal.value && <Refusal {...refusal.value} />}
      {storageFailed.value && (
        <p class="notice warning" role="alert">
          This browser cannot keep your work, so a reload would lose it. Save it to a file.
        </p>
      )}
    </>
  );
}

function Refusal({ error, file }: NonNullable<typeof refusal.value>): VNode {
  return (
    <div class="notice fault stack" role="alert">
      <p>{messageOf(error)}</p>
      <div class="row">
        <span>Your work is as it was.</span>
        {file && <button onClick={() => start(file, undefined, "text")}>Open it anyway, to mend it</button>}
        <button onClick={() => (refusal.value = undefined)}>Dismiss</button>
      </div>
    </div>
  );
}
