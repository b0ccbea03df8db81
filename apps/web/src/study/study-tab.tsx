import type { VNode } from "preact";
import { BriefForm } from "./brief-form.js";
import { DesignForm } from "./design-form.js";
import { Findings } from "./findings.js";
import { GamePicker } from "./game-picker.js";
import { PlanPicker } from "./plan-picker.js";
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
        <h3>2. Choose the plans to compare</h3>
        <p class="muted">Each participant gets one of them at random, and is not told which.</p>
        <PlanPicker />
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
