import { counted, formatShare } from "@atsg/toolkit/wording";
import type { TeamPatrol } from "@atsg/warehouse";
import type { VNode } from "preact";
import type { FloorMap } from "../../floor/floor-map.js";
import { Folded } from "../../parts/folded.js";
import { emsOf } from "../../parts/text-width.js";
import type { FloorAnswer } from "./floor-answer.js";

/** How many patrols fill a row of a wide screen, by the number of guards. The rest are folded away. */
const inARow = (guards: number): number => [4, 3, 2][guards - 1] ?? 1;

/** The ems that a guard's column needs, at least and at most. A phone scrolls sideways rather than squeeze it. */
const COLUMN = { least: 4.3, most: 9.8 };

interface Props {
  readonly map: FloorMap;
  readonly answer: FloorAnswer;
  /** How many patrols the page has room for. */
  readonly count: number;
}

/** The patrols, the likeliest first, each with a timeline for every guard. */
export function Timelines({ map, answer, count }: Props): VNode {
  const { patrols } = answer;
  const guards = patrols[0].routes.length;
  const column = Math.min(
    Math.max(COLUMN.least, ...answer.names.map((name) => emsOf(name) + 1)),
    COLUMN.most,
  );
  const shareOf = (some: readonly TeamPatrol<number>[]): string =>
    formatShare(
      some.reduce((sum, { probability }) => sum + probability, 0),
      1,
    );
  const cards = (some: readonly TeamPatrol<number>[], first: number): VNode => (
    <div
      class="patrols"
      style={{
        "--guards": String(guards),
        "--column": `${column.toFixed(1)}em`,
        "--letters": String(Math.max(5, answer.times[1].label.length)),
      }}
    >
      {some.slice(0, count - first).map((patrol, index) => (
        <Timeline map={map} answer={answer} patrol={patrol} index={first + index} />
      ))}
    </div>
  );
  return (
    <section>
      <h2>{patrols.length > 1 ? counted(patrols.length, "patrol") : "The patrol"}</h2>
      {patrols.length > 1 && (
        <p class="note">Draw one at random each night, with these chances. The plan needs them all.</p>
      )}
      <Folded
        items={patrols}
        shown={inARow(guards)}
        noun="more patrol"
        remark={(rest) => `, ${shareOf(rest)} in all`}
        show={cards}
      />
      {patrols.length > count && (
        <p class="note">
          This page leaves out the {counted(patrols.length - count, "rarest patrol")},{" "}
          {shareOf(patrols.slice(count))} in all. The solution's JSON has every one.
        </p>
      )}
    </section>
  );
}

function Timeline(props: Omit<Props, "count"> & { patrol: TeamPatrol<number>; index: number }): VNode {
  const { map, answer, patrol, index } = props;
  const { routes, probability } = patrol;
  /** A stay is one cell, as tall as its rounds. */
  const stay = (route: readonly number[], round: number): VNode | undefined => {
    const room = route[round];
    if (route[round - 1] === room) return undefined;
    const end = route.findIndex((other, later) => later > round && other !== room);
    return (
      <td rowspan={(end < 0 ? route.length : end) - round} class={map.rooms[room].loss && "target"}>
        {answer.names[room]}
      </td>
    );
  };
  return (
    <div class="patrol">
      <h3>
        <span>
          Patrol {index + 1} <b>{formatShare(probability, answer.decimals ?? 1)}</b>
        </span>
        <button class="quiet" type="button" data-patrol={index} aria-label={`Watch patrol ${index + 1}`}>
          Watch
        </button>
      </h3>
      <div class="scroll">
        <table class="timeline">
          <thead>
            <tr>
              <td />
              {routes.map((_, guard) => (
                <th scope="col">Guard{routes.length > 1 && ` ${guard + 1}`}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {answer.times.map(({ label }, round) => (
              <tr>
                <th scope="row">{label}</th>
                {routes.map((route) => stay(route, round))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
