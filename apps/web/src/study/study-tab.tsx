import type { VNode } from "preact";
import { BriefForm } from "./brief-form.js";
import { DesignForm } from "./design-form.js";
import { Findings } from "./findings.js";
import { GamePicker } from "./game-picker.js";
import { draft } from "./state.js";
import "./study.css";

/** A researcher makes the file that participants play. */
export function StudyTab(): VNode {
  return (
    <div class="page stack study">
      <header>
        <h2>Find out how people attack</h2>
        <p class="muted">
          Make one file for your participants. They play the attacker and send back their routes, and{" "}
          <a href="#fit">Fit</a> tells you their α and which plan held up best.
        </p>
      </header>
      <section class="card stack">
        <h3>1. Choose the games</h3>
        <GamePicker />
      </section>
      <section class="card stack">
        <h3>2. Find four plans for each game</h3>
        <p class="muted">
          One is for a rational attacker, one for an attacker who anchors on the last move (eq. 10), one for
          an attacker who anchors on every move (eq. 9), and one is robust. Each participant gets one at
          random, and is not told which.
        </p>
        <DesignForm />
        <Findings findings={draft.value.findings} />
      </section>
      <section class="card stack">
        <h3>3. Save the file for participants</h3>
        <BriefForm />
      </section>
    </div>
  );
}
