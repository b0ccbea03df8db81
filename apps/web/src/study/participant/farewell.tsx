import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { saveFile } from "../../parts/files.js";
import { observationsText, type Observed, scoreOf } from "../../play/observations.js";
import { formatScore } from "../../play/words.js";
import { Heading } from "./heading.js";

interface Props {
  readonly closing: string;
  readonly participant: string;
  readonly nights: readonly Observed[];
  readonly onRestart: () => void;
}

/** The last screen. Another person can start on the same computer, but only once the file has been saved. */
export function Farewell({ closing, participant, nights, onRestart }: Props): VNode {
  const [isSaved, setSaved] = useState(false);
  const name = `observations-${participant}.jsonl`;
  const save = (): void => {
    saveFile(name, observationsText(participant, nights), "application/jsonl");
    setSaved(true);
  };
  return (
    <div class="card stack letter">
      <Heading>Thank you</Heading>
      <p>
        You scored <strong>{formatScore(nights.reduce((sum, night) => sum + scoreOf(night), 0))}</strong> in{" "}
        {counted(nights.length, "attack")}. One step is left: save your routes, and hand in the file.
      </p>
      {closing.trim() && <p class="notice">{closing}</p>}
      <p>
        <button type="button" class="primary" onClick={save}>
          Save my routes
        </button>
      </p>
      <p role="status" class="muted">
        {isSaved && `Look for ${name} among your downloads.`}
      </p>
      {isSaved && (
        <p>
          <button type="button" onClick={onRestart}>
            Start again, for another person
          </button>
        </p>
      )}
    </div>
  );
}
