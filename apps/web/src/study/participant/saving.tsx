import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { saveFile } from "../../parts/files.js";

interface Props {
  readonly label: string;
  readonly name: string;
  readonly text: () => string;
  readonly class?: string;
}

/** A button that saves routes as a file. Some browsers refuse downloads in silence, so it then offers the text too. */
export function Saving({ label, name, text, ...button }: Props): VNode {
  const [saved, setSaved] = useState<string>();
  const save = (): void => {
    const routes = text();
    setSaved(routes);
    saveFile(name, routes, "application/jsonl");
  };
  return (
    <div class="stack saving">
      <p>
        <button type="button" {...button} onClick={save}>
          {label}
        </button>
      </p>
      <p role="status" class={saved ? "muted" : "unseen"}>
        {saved && `Look for ${name} among your downloads.`}
      </p>
      {saved && (
        <details>
          <summary>It is not there</summary>
          <label>
            Try again, or copy this text and hand it in instead.
            <textarea
              readOnly
              rows={4}
              value={saved}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
          </label>
        </details>
      )}
    </div>
  );
}
