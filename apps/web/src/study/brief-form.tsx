import type { VNode } from "preact";
import { Action, countIn, Field } from "../parts/field.js";
import { saveFile } from "../parts/files.js";
import { randomId } from "../play/observations.js";
import { amend, draft } from "./state.js";
import { studyPage } from "./study-page.js";
import type { Brief } from "./study.js";

const MOST_REPEATS = 50;

const change = (news: Partial<Brief>): void => amend({ brief: { ...draft.value.brief, ...news } });

function save(): void {
  const { brief, material } = draft.value;
  saveFile("study.html", studyPage({ id: randomId(), ...brief, ...material! }), "text/html");
}

/** What the participants are told, and the button that saves their file. */
export function BriefForm(): VNode {
  const { brief, material } = draft.value;
  return (
    <>
      <div class="study-fields wide">
        <Field label="Title" value={brief.title} onEnter={(title) => change({ title: title || "Study" })} />
        <Field
          label="Attacks in each game"
          inputMode="numeric"
          value={brief.repeats}
          onEnter={(text) => change({ repeats: countIn(text, 1, MOST_REPEATS) })}
        />
      </div>
      <Field
        label="Closing words, such as where to send the file"
        value={brief.closing}
        onEnter={(closing) => change({ closing })}
      />
      <div class="row">
        <Action class="primary" disabled={!material} onClick={save}>
          Save the study
        </Action>
        <span class="muted" role="status">
          {material
            ? "It is one HTML file, which works offline and holds the games’ files."
            : "Find the plans first."}
        </span>
      </div>
    </>
  );
}
