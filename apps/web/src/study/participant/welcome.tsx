import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import type { Study } from "../study.js";
import { Heading } from "./heading.js";
import { type Progress, routesText } from "./progress.js";
import { Saving } from "./saving.js";

interface Props {
  readonly study: Study;
  /** Those who have begun in this browser, the latest first. */
  readonly earlier: readonly Progress[];
  /** Who may have been at work when the page was loaded again. */
  readonly latest?: Progress;
  readonly onNew: () => void;
  readonly onResume: (progress: Progress) => void;
}

/** The first screen. It never takes the reader for the person who was here before. */
export function Welcome({ study, earlier, latest, onNew, onResume }: Props): VNode {
  const { title, games, repeats } = study;
  return (
    <div class="card stack letter">
      <Heading>{title}</Heading>
      {latest && (
        <div class="notice row">
          <p>
            Someone began here {timeOf(latest)}, and made {latest.nights.length} of{" "}
            {counted(latest.tasks.length, "attack")}. If you are new, read on.
          </p>
          <button type="button" onClick={() => onResume(latest)}>
            That was me: go on
          </button>
        </div>
      )}
      <p>In this game you are a thief in a guarded building. Try to score as much as you can.</p>
      <ol>
        <li>
          <strong>Study the guards.</strong> They have several patrols, and will draw one at random. A blue
          room marked 30% has a guard in it 30 times in 100. The chances change from round to round.
        </li>
        <li>
          <strong>Choose your route,</strong> one move for each round. Yellow tags mark the prizes. You can
          undo any move until you press Go.
        </li>
        <li>
          <strong>Watch what happens.</strong> You win the prize only if no guard catches you first.
        </li>
      </ol>
      <p>
        After some practice you will make {counted(games.length * repeats, "attack")}. Take as long as you
        like.
      </p>
      <p class="muted">
        You are asked nothing about yourself, and this page sends nothing anywhere. At the end you save a file
        of your routes, under a random number. You may stop at any time, and save what you have done.
      </p>
      <p>
        <button type="button" class="primary" onClick={onNew}>
          Practise
        </button>
      </p>
      {earlier.length > 0 && (
        <details>
          <summary>Earlier on this computer: {counted(earlier.length, "participant")}</summary>
          <div class="stack earlier">
            {earlier.map((each) => (
              <div class="row" key={each.participant}>
                <p>
                  <code>{each.participant}</code> began {timeOf(each)}: {each.nights.length} of{" "}
                  {counted(each.tasks.length, "attack")}
                </p>
                <button type="button" onClick={() => onResume(each)}>
                  Open
                </button>
              </div>
            ))}
            <Saving
              label="Save everyone’s routes"
              name="observations-all.jsonl"
              text={() => routesText(study, earlier)}
            />
          </div>
        </details>
      )}
    </div>
  );
}

const timeOf = ({ begun }: Progress): string =>
  `on ${new Date(begun).toLocaleString("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" })}`;
