import { describeBadLines, type Fit, fitText } from "@atsg/toolkit/fit";
import { counted } from "@atsg/toolkit/wording";
import { Sections } from "@atsg/views";
import type { VNode } from "preact";
import { saveFile } from "../parts/files.js";
import { Views } from "../parts/views.js";

/** A fit in the words that the command prints. Its last two sections hold the commands to run next. */
export function FitReport({ fit }: { fit: Fit }): VNode {
  const sections = fitText(fit);
  const warnings = fit.games.flatMap(({ name, warnings }) =>
    warnings.map((warning) => `${name}: ${warning}`),
  );
  return (
    <>
      {fit.badLines.length > 0 && (
        <section class="notice warning bad-lines" role="alert">
          <h3>Left out: {counted(fit.badLines.length, "bad line")}. The fit uses all the others.</h3>
          <ul tabindex={0}>
            {describeBadLines(fit.badLines).map((fault) => (
              <li>{fault}</li>
            ))}
          </ul>
        </section>
      )}
      {warnings.length > 0 && <p class="notice warning">{warnings.join("\n")}</p>}
      {fit.enoughData ? (
        <AlphaScale fit={fit} />
      ) : (
        <h3 class="card too-few">Too few attacks or people for any conclusion</h3>
      )}
      <Views>
        <Sections sections={sections.slice(0, -2)} />
      </Views>
      <section class="card stack">
        <h3>{sections.at(-2)!.heading}</h3>
        <pre tabindex={0}>{fit.games.map(({ command }) => command).join("\n")}</pre>
        <h3>{sections.at(-1)!.heading}</h3>
        <pre tabindex={0}>{fit.games.map(({ winnerCommand }) => winnerCommand).join("\n")}</pre>
        <p class="muted">
          Without a terminal, open the game in <a href="#plan">Plan</a> and choose the same attacker.
        </p>
        <p>
          <button
            type="button"
            onClick={() => saveFile("fit.json", JSON.stringify(fit, null, 2), "application/json")}
          >
            Save the fit as JSON
          </button>
        </p>
      </section>
    </>
  );
}

/** The interval for α on its whole scale. The text below it has the same figures. */
function AlphaScale({ fit: { alpha, alphaInterval, tellsAlpha } }: { fit: Fit }): VNode {
  const [low, high] = alphaInterval;
  return (
    <div
      class="card alpha-scale"
      aria-hidden="true"
      style={{ "--low": `${low}`, "--high": `${high}`, "--alpha": `${alpha}` }}
    >
      <strong>{tellsAlpha ? `α ≈ ${alpha.toFixed(2)}` : "These observations cannot tell α"}</strong>
      <div class="track">
        <span class="interval" />
        {tellsAlpha && <span class="mark" />}
      </div>
      <span>0: sees the true chances</span>
      <span>1: sees all as equal</span>
    </div>
  );
}
