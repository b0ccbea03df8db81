import { facedBy, isShiftAnswer, type SiteTerms } from "@atsg/toolkit";
import {
  answerText,
  costFigure,
  describeFollower,
  describeStatus,
  formatShare,
  formatStays,
  playerName,
  proofSentence,
  shownLoss,
  tellingBound,
} from "@atsg/toolkit/wording";
import { formatFigure, formatPromise } from "@atsg/views";
import type { VNode } from "preact";
import { siteOf } from "../../state/identity.js";
import type { Solved } from "../../state/plans.js";
import { ReplayButton } from "./replay.js";
import { ShiftSummary } from "./shift-answer.js";

/** The answer in a few figures, beside the drawing. */
export function Summary({ problem, record }: Solved): VNode {
  if (isShiftAnswer(record)) return <ShiftSummary problem={problem} record={record} />;
  const { guarantee } = record;
  const [, warning] = answerText(problem, record);
  const { speaksOfThieves } = problem.kind;
  const slack = record.options.slack === undefined ? "" : `, slack ${record.options.slack}`;
  const { replies, risk } = facedBy(problem, record);
  return (
    <>
      <div class="headline" role="status">
        {speaksOfThieves ? (
          <Cost problem={problem} record={record} />
        ) : (
          <Value problem={problem} record={record} />
        )}
      </div>
      {warning?.type === "text" && (
        <p class="notice warning small">
          {warning.heading}. {warning.lines.join(" ")}
        </p>
      )}
      {siteOf(problem) && risk && (
        <Risks
          {...(replies[0] as (typeof replies)[0] & SiteTerms)}
          risk={risk}
          isWorst={guarantee !== undefined}
        />
      )}
      <ReplayButton />
      <p class="small muted">
        Attacker: {describeFollower(record.follower)}
        {slack}.
      </p>
    </>
  );
}

function Cost({ problem, record: { guarantee, leaderValue, upperBound, status } }: Solved): VNode {
  const [label, figure, remark] = costFigure(
    guarantee ?? leaderValue,
    guarantee === undefined ? "exactly" : "at most",
  );
  return (
    <>
      <p class="small muted">
        {label}, {remark}
      </p>
      <p class="value">{figure}</p>
      <p class={`small ${status === "optimal" ? "proven" : "muted"}`}>
        {proofSentence(status, tellingBound(problem, upperBound))}
      </p>
    </>
  );
}

function Value({ problem, record: { guarantee, leaderValue, upperBound, status } }: Solved): VNode {
  const verdict = describeStatus(status);
  const bound = status === "optimal" ? undefined : tellingBound(problem, upperBound);
  return (
    <>
      <p class="small muted">
        {guarantee === undefined ? "Value" : "Guaranteed value"} for {playerName(problem, "leader")}
      </p>
      <p class="value">
        {guarantee === undefined ? formatFigure(leaderValue) : formatPromise(guarantee, "down")}
      </p>
      <p class={`small ${status === "optimal" ? "proven" : "muted"}`}>
        {verdict[0].toUpperCase() + verdict.slice(1)}.
        {bound !== undefined && <span class="bound">No plan beats {formatPromise(bound, "up")}.</span>}
      </p>
    </>
  );
}

function Risks({ risk, attack, targetRisks, isWorst }: SiteTerms & { readonly isWorst: boolean }): VNode {
  return (
    <>
      {attack.strike ? (
        <dl class="live fields">
          <div>
            <dt>Expected loss</dt>
            <dd>{formatFigure(shownLoss(risk.expectedLoss, isWorst ? "at most" : "exactly"))}</dd>
          </div>
          <div>
            <dt>Thief is caught</dt>
            <dd>{formatShare(risk.capture, 0)}</dd>
          </div>
        </dl>
      ) : (
        <p class="notice">The thief does not strike, so nothing is stolen.</p>
      )}
      {targetRisks && (
        <table class="exposure small">
          <caption>Chance of a theft, if he went for it</caption>
          <tbody>
            {targetRisks
              .toSorted((one, other) => other.loss - one.loss)
              .map(({ room, chance }) => (
                <tr>
                  <th scope="row">{room}</th>
                  <td>
                    <span class="gauge" style={{ "--share": chance }} />
                  </td>
                  <td>{formatShare(chance, 0)}</td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
      {attack.strike && (
        <p class="small">
          <span class="muted">{isWorst ? "The attack that hurts most" : "His best attack"}</span>
          <br />
          {formatStays(attack.route.filter((room) => room !== null))}
        </p>
      )}
    </>
  );
}
