import type { Site } from "@atsg/toolkit/site-file";
import { ImagePlus, Plus } from "lucide-preact";
import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { amountIn, countIn, Field } from "../../parts/field.js";
import { FileButton } from "../../parts/files.js";
import { changeWork, work } from "../../state/work.js";
import { setBackdrop } from "../floor/backdrop.js";
import { KEYS } from "../floor/keys.js";
import { addRoomBeside } from "../floor/tools.js";
import { editSite } from "../site/editing.js";
import { guardCount, MOST_GUARDS, setGuardCount } from "../site/edits.js";
import { Rules, siteRules } from "./rules.js";

/** What the other half of a clock is, when the user has typed one half. */
const NEW_CLOCK = { start: "22:00", minutesPerRound: 5 };

const change = (part: Partial<Site>): void => editSite((before) => ({ ...before, ...part }));

/** What belongs to the whole site. */
export function SiteDetails({ site }: { site: Site }): VNode {
  const { name, rounds, guards, clock, capture } = site;
  const [pictureFault, setPictureFault] = useState<unknown>();
  return (
    <div class="stack">
      <Field label="Site name" value={name} onEnter={(text) => change({ name: text || undefined })} />
      <div class="fields">
        <Field
          label="Guards"
          inputMode="numeric"
          value={guardCount(site)}
          onEnter={(text) => editSite((before) => setGuardCount(before, countIn(text, 1, MOST_GUARDS)))}
        />
        <Field
          label="Rounds"
          inputMode="numeric"
          value={rounds}
          onEnter={(text) => change({ rounds: countIn(text, 1, 10_000) })}
        />
      </div>
      {typeof guards !== "number" && !site.team && (
        <p class="small muted">
          The guards start in {guards.join(", ")}. Another number lets them start anywhere.
        </p>
      )}
      <div class="fields">
        <Field
          label="Night starts at"
          placeholder="no clock"
          value={clock?.start}
          onEnter={(start) => change({ clock: start ? { ...NEW_CLOCK, ...clock, start } : undefined })}
        />
        <Field
          label="Minutes a round"
          inputMode="decimal"
          value={clock?.minutesPerRound}
          onEnter={(text) =>
            change({ clock: text ? { ...NEW_CLOCK, ...clock, minutesPerRound: amountIn(text) } : undefined })
          }
        />
      </div>
      <div class="fields">
        <Field
          label="Reward for a capture"
          inputMode="decimal"
          value={capture.reward}
          onEnter={(text) => change({ capture: { ...capture, reward: amountIn(text) } })}
        />
        <Field
          label="Thief’s penalty"
          inputMode="decimal"
          value={capture.penalty}
          onEnter={(text) => change({ capture: { ...capture, penalty: amountIn(text) } })}
        />
      </div>
      <Rules rules={siteRules(site)} />
      <div class="row">
        <button onClick={() => addRoomBeside()}>
          <Plus /> Add room
        </button>
        {work.value.backdrop ? (
          <button onClick={() => changeWork({ backdrop: undefined })}>Remove picture</button>
        ) : (
          <FileButton
            accept="image/*"
            onFiles={([file]) => setBackdrop(file).then(setPictureFault, setPictureFault)}
          >
            <ImagePlus /> Floor picture
          </FileButton>
        )}
      </div>
      <Fault error={pictureFault} />
      <details class="small">
        <summary>Drawing by keyboard</summary>
        <dl class="pairs" id="floor-keys">
          {KEYS.map(([keys, meaning]) => (
            <Fragment key={keys}>
              <dt>{keys}</dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
      </details>
    </div>
  );
}
