import { Files, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Field } from "../parts/field.js";
import { stemOf } from "../parts/files.js";
import { IconButton } from "../parts/icon-button.js";
import { documents, type Listed, openDocument, openId, removeDocument } from "../state/documents.js";
import { gameFile } from "../state/game.js";
import { changeWork } from "../state/work.js";
import { remarks } from "./opening.js";
import { refusal } from "./refusal.js";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** The extension stays, since it may be what tells the file's format. */
function rename(stem: string): void {
  const { name: old, text } = gameFile.value;
  const name = stem + old.slice(stemOf(old).length);
  if (stem === "") throw new Error("Type a name.");
  if (documents.value.some((listed) => listed.name === name))
    throw new Error("Another document has that name.");
  changeWork({ file: { name, text } });
}

/** A menu of all the documents, in which one can be opened, renamed or deleted. */
export function DocumentList(): VNode {
  const menu = useRef<HTMLDivElement>(null);
  const open = ({ id }: Listed): void => {
    menu.current!.hidePopover();
    remarks.value = [];
    openDocument(id).catch((error: unknown) => (refusal.value = { error }));
  };
  const remove = ({ id, name }: Listed): void => {
    if (confirm(`Delete ${name} for good, with its picture, its plans and its rotas?`))
      void removeDocument(id);
  };
  return (
    <>
      <button popovertarget="documents">
        <Files /> Documents
      </button>
      <div ref={menu} id="documents" class="menu card" popover="auto" data-form>
        <ul aria-label="Documents">
          {documents.value.map((listed) => (
            <li key={listed.id}>
              <button class="quiet" aria-pressed={listed.id === openId.value} onClick={() => open(listed)}>
                {listed.name} <span class="small muted">{WHEN.format(listed.changed)}</span>
              </button>
              <IconButton label={`Delete ${listed.name}`} Icon={Trash2} onClick={() => remove(listed)} />
            </li>
          ))}
        </ul>
        <Field label="Name of the open document" value={stemOf(gameFile.value.name)} onEnter={rename} />
      </div>
    </>
  );
}
