import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { scoreOf } from "../../play/observations.js";
import { formatScore } from "../../play/words.js";
import type { Study } from "../study.js";
import { Heading } from "./heading.js";
import { type Progress, routesText, settingOf } from "./progress.js";
import { Saving } from "./saving.js";

interface Props {
  readonly study: Study;
  readonly progress: Progress;
  readonly onResume: () => void;
  readonly onRestart: () => void;
}

/** The screen of a participant who has finished, or has stopped. */
export function Farewell({ study, progress, onResume, onRestart }: Props): VNode {
  const { participant, tasks, nights } = progress;
  const left = tasks.length - nights.length;
  const score = nights.reduce((sum, night, index) => sum + scoreOf(settingOf(study, tasks[index]), night), 0);
  return (
    <div class="card stack letter">
      <Heading>{left > 0 ? "You have stopped" : "Thank you"}</Heading>
      {nights.length === 0 ? (
        <p>You have made no attack, so there is nothing to save.</p>
      ) : (
        <>
          <p>
            You scored <strong>{formatScore(score)}</strong> in {counted(nights.length, "attack")}. Your
            number is <code>{participant}</code>. Please save your routes, and hand in the file.
          </p>
          {study.closing.trim() && <p class="notice">{study.closing}</p>}
          <Saving
            class="primary"
            label="Save my routes"
            name={`observations-${participant}.jsonl`}
            text={() => routesText(study, [progress])}
          />
        </>
      )}
      <div class="row">
        {left > 0 && (
          <button type="button" onClick={onResume}>
            Go on: {counted(left, "attack")} left
          </button>
        )}
        <button type="button" onClick={onRestart}>
          Start again, for another person
        </button>
      </div>
      {nights.length > 0 && (
        <p class="muted small">That erases nothing. The first page lists everyone’s routes.</p>
      )}
    </div>
  );
}
