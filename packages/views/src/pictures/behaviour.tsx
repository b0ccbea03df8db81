import { oraclesOf, perceive, readStrategy, walkBehaviour } from "@atsg/core/solver";
import { followerOf, type Problem, type SolutionRecord } from "@atsg/toolkit";
import { replyText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { Sections } from "../parts/sections.js";
import { Bar, Table } from "../parts/table.js";

interface Row {
  /** The name of the information set, which only its first row shows. */
  readonly infoset?: string;
  readonly action: string;
  readonly actual: number;
  readonly perceived: number;
}

/** The leader's true and perceived probabilities side by side, and the follower's reply. */
export function drawBehaviour(problem: Problem, record: SolutionRecord): VNode {
  return (
    <>
      <section>
        <h2>Strategy of {problem.players.leader}</h2>
        <p class="note">
          The true probabilities are what the leader commits to; the follower replies to the perceived ones.
        </p>
        <Table
          kind="behaviour"
          columns={["Information set", "Action", "True probability", "Perceived probability"]}
          items={rowsOf(problem, record)}
          cells={({ infoset, action, actual, perceived }) => [
            infoset,
            action,
            <Bar share={actual} />,
            <Bar share={perceived} kind="perceived" />,
          ]}
        />
      </section>
      <Sections sections={replyText(problem, record)} />
    </>
  );
}

function rowsOf({ game, catalog }: Problem, record: SolutionRecord): Row[] {
  const follower = followerOf(record.follower, catalog);
  const rows: Row[] = [];
  walkBehaviour(
    readStrategy(oraclesOf(game, follower).leader, record.strategy),
    ({ infoset, probabilities }) => {
      const seen = perceive(follower, probabilities);
      infoset.actions.forEach((action, index) => {
        const heading = index === 0 ? infoset.name : undefined;
        rows.push({ infoset: heading, action, actual: probabilities[index], perceived: seen[index] });
      });
    },
  );
  return rows;
}
