import type { Player } from "@atsg/core";
import { oraclesOf, perceive, readStrategy, walkBehaviour } from "@atsg/core/solver";
import { followerOf, type Problem, type SolutionRecord } from "@atsg/toolkit";
import { counted, playerName, strategyDecimals } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";
import { Bar } from "../../parts/bar.js";
import { Folded } from "../../parts/folded.js";
import { Table } from "../../parts/table.js";
import { type Path, type Paths, pathsOf } from "./paths.js";

/** The information sets of a player beyond these are folded away. */
const SETS_SHOWN = 12;

/** A step that has more actions than this is shown by their number. */
const MOST_ALTERNATIVES = 3;

interface Decision {
  readonly infoset: string;
  /** Only the actions that she may take. */
  readonly played: readonly {
    readonly action: string;
    readonly actual: number;
    readonly perceived: number;
  }[];
  readonly unplayed: number;
}

interface Props {
  readonly problem: Problem;
  readonly record: SolutionRecord;
  readonly paths: Paths;
}

/** A solved matrix or tree: the leader's true and perceived probabilities side by side, and the follower's reply. */
export function drawBehaviour(problem: Problem, record: SolutionRecord): VNode {
  const props = { problem, record, paths: pathsOf(problem.game.root, record.strategy) };
  return (
    <>
      <Commitment {...props} />
      <Reply {...props} />
    </>
  );
}

function Commitment({ problem, record, paths }: Props): VNode {
  const decisions = decisionsOf(problem, record);
  const rows = decisions.flatMap(({ played }) => played);
  const misperceived = rows.some(({ actual, perceived }) => actual !== perceived);
  const unplayed = decisions.reduce((sum, decision) => sum + decision.unplayed, 0);
  const decimals = strategyDecimals(record) ?? 1;
  const several = decisions.length > 1;
  const table = (some: readonly Decision[]): VNode => (
    <Table
      kind={several ? "behaviour grouped" : "behaviour"}
      whole={record.guarantee !== undefined}
      columns={[
        ...(several ? ["When"] : []),
        "Action",
        "Probability",
        ...(misperceived ? ["As perceived"] : []),
      ]}
      items={some.flatMap(({ infoset, played }) => played.map((row, index) => ({ ...row, infoset, index })))}
      cells={({ infoset, index, action, actual, perceived }) => [
        ...(several ? [index === 0 && situation(problem, infoset, paths.leader.get(infoset))] : []),
        action,
        <Bar share={actual} decimals={decimals} />,
        ...(misperceived ? [<Bar share={perceived} decimals={1} kind="perceived" />] : []),
      ]}
    />
  );
  return (
    <section>
      <h2>Strategy of {playerName(problem, "leader")}</h2>
      {decisions.length === 0 ? (
        <p>There is no move to make.</p>
      ) : (
        <Folded items={decisions} shown={SETS_SHOWN} noun="more information set" show={table} />
      )}
      {misperceived && <p class="note">The follower replies to the probabilities as he perceives them.</p>}
      {unplayed > 0 && (
        <p class="note">Not shown: {counted(unplayed, "action")} that the plan never plays.</p>
      )}
    </section>
  );
}

function Reply({ problem, record, paths }: Props): VNode | null {
  const all = Object.entries(record.reply);
  const reached = all.filter(([infoset]) => !paths.complete || paths.follower.has(infoset));
  const heading = `Expected reply of ${playerName(problem, "follower")}`;
  if (reached.length === 0) return null;
  if (all.length === 1) {
    return (
      <section class="expected">
        <h2>
          {heading}: {all[0][1]}
        </h2>
      </section>
    );
  }
  const table = (items: Readonly<typeof reached>): VNode => (
    <Table
      kind="reply"
      columns={["When", "Action"]}
      items={items}
      cells={([infoset, action]) => [situation(problem, infoset, paths.follower.get(infoset)), action]}
    />
  );
  return (
    <section>
      <h2>{heading}</h2>
      <Folded items={reached} shown={SETS_SHOWN} noun="more information set" show={table} />
      {reached.length < all.length && (
        <p class="note">
          Not shown: {counted(all.length - reached.length, "information set")} that the plan never leads to.
        </p>
      )}
    </section>
  );
}

/** An information set by its name, or by the path to it if the name has no letter. */
function situation({ players }: Problem, infoset: string, path?: Path): ComponentChild {
  if (!path || /\p{L}/u.test(infoset)) return infoset;
  const moverName = (mover: Player | "chance"): string => (mover === "chance" ? "Chance" : players[mover]);
  const steps = path.steps.map(({ mover, actions }, at) => [
    (at > 0 || path.skipped > 0) && " → ",
    <span class={`move by-${mover}`}>
      <small>{moverName(mover)}</small>{" "}
      {actions.size > MOST_ALTERNATIVES ? `one of ${actions.size}` : [...actions].join(" or ")}
    </span>,
  ]);
  return (
    <>
      {path.skipped > 0 && counted(path.skipped, "move")}
      {steps.length > 0 ? steps : "At the start"}
      {path.others && ", or by other paths"} <small>{infoset}</small>
    </>
  );
}

function decisionsOf({ game, catalog }: Problem, record: SolutionRecord): Decision[] {
  // With a range of α, what he perceives is shown for its middle.
  const follower = followerOf({ ...record.follower, alphaRange: undefined }, catalog);
  const decisions: Decision[] = [];
  walkBehaviour(
    readStrategy(oraclesOf(game, follower).leader, record.strategy),
    ({ infoset, probabilities }) => {
      const seen = perceive(follower, probabilities);
      const played = infoset.actions
        .map((action, index) => ({ action, actual: probabilities[index], perceived: seen[index] }))
        .filter(({ actual }) => actual > 0);
      decisions.push({ infoset: infoset.name, played, unplayed: infoset.actions.length - played.length });
    },
  );
  return decisions;
}
