import { describeStatus } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatScore } from "../play/words.js";
import type { Finding } from "./building.js";

/** What each plan promises the defender, game by game. */
export function Findings({ findings }: { findings: readonly Finding[] }): VNode {
  return (
    <>
      {[...new Set(findings.map(({ game }) => game))].map((name) => (
        <table class="findings">
          <caption>{name}</caption>
          {findings
            .filter(({ game }) => game === name)
            .map((finding) => (
              <tr>
                <th scope="row">{finding.plan}</th>
                <td class={finding.solution || finding.isOwn ? undefined : "left-out"}>
                  {describe(finding)}
                </td>
              </tr>
            ))}
        </table>
      ))}
      {findings.some(({ solution }) => solution?.status === "time-limit") && (
        <p class="notice warning">
          Some searches ran out of time, and a poor plan makes an unfair comparison. Allow more seconds until
          the values stop rising.
        </p>
      )}
    </>
  );
}

function describe({ solution, isOwn, sameAs }: Finding): string {
  const twin = sameAs ? ` It is the same as “${sameAs}”.` : "";
  if (isOwn) return `Your own, as you gave it.${twin}`;
  if (!solution)
    return "Left out: the game is too large for eq. 9, or has walks or duties. Its participants get one of the other plans.";
  const { guarantee, leaderValue, status } = solution;
  const promise = guarantee === undefined ? "expects" : "is guaranteed";
  return `The defender ${promise} ${formatScore(guarantee ?? leaderValue)} (${describeStatus(status)}).${twin}`;
}
