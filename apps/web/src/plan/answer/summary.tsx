import type { SiteTerms } from "@atsg/toolkit";
import {
  describeFollower,
  describeStatus,
  formatShare,
  formatStays,
  playerName,
} from "@atsg/toolkit/wording";
import { formatFigure, formatPromise } from "@atsg/views";
import type { VNode } from "preact";
import type { Solved } from "../../state/game.js";
import { siteOf } from "../../state/identity.js";

/** The answer in a few figures, beside the drawing. */
export function Summary({ problem, record }: Solved): VNode {
  const { guarantee, leaderValue, upperBound, status } = record;
  const verdict = describeStatus(status);
  const isOpen = status !== "optimal" && upperBound !== null;
  const slack = record.options.slack === undefined ? "" : `, slack ${record.options.slack}`;
  return (
    <>
      <div class="headline" role="status">
        <p class="small muted">
          {guarantee === undefined ? "Value" : "Guaranteed value"} for {playerName(problem, "leader")}
        </p>
        <p class="value">
          {guarantee === undefined ? formatFigure(leaderValue) : formatPromise(guarantee, "down")}
        </p>
        <p class={`small ${status === "optimal" ? "proven" : "muted"}`}>
          {verdict[0].toUpperCase() + verdict.slice(1)}.
          {isOpen && <span class="bound">No plan beats {formatPromise(upperBound, "up")}.</span>}
        </p>
      </div>
      {record.ifFollowerErrs?.fragile && (
        <p class="notice warning small">
          This plan is fragile: if the attacker errs a little, it is worth only{" "}
          {formatPromise(record.ifFollowerErrs.guarantee, "down")}. For a safe plan, solve with a slack.
        </p>
      )}
      {siteOf(problem) && <Risks {...(record as Solved["record"] & SiteTerms)} />}
      <p class="small muted">
        Attacker: {describeFollower(record.follower)}
        {slack}.
      </p>
    </>
  );
}

function Risks({ risk, attack, targetRisks }: SiteTerms): VNode {
  return (
    <>
      {attack.strike ? (
        <dl class="live fields">
          <div>
            <dt>Expected loss</dt>
            <dd>{formatFigure(risk.expectedLoss)}</dd>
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
          <span class="muted">His best attack</span>
          <br />
          {formatStays(attack.route.filter((room) => room !== null))}
        </p>
      )}
    </>
  );
}
