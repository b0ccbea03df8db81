// What the person may want to read while choosing: the rules, and the guards' plan in full.
import type { Arena, Patrol } from "@atsg/toolkit/play";
import { counted, describeRounds, formatShare } from "@atsg/toolkit/wording";
import { FloorLegend } from "@atsg/views/floor";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dangersOf, rulesText } from "./rules-text.js";
import type { Scene } from "./scene.js";
import { clockOf, placeName, routeText } from "./words.js";

/** A whole shift's plan has hundreds of long patrols, so they are listed this many at a time. */
const PAGE = 20;

/** The rules of one game, for its attacker. */
export function Rules({ scene: { arena, map } }: { scene: Scene }): VNode {
  const [rules, dangers] = useMemo(() => [rulesText(arena), dangersOf(arena)], [arena]);
  const listOf = (items: readonly string[]): VNode => (
    <ul class="rules">
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
  return (
    <details class="card" open>
      <summary>The rules</summary>
      {listOf(rules)}
      {dangers.length > 0 && (
        <details class="dangers">
          <summary>Rooms with rules of their own</summary>
          {listOf(dangers)}
        </details>
      )}
      <FloorLegend map={map} target="target, with its prize" />
    </details>
  );
}

/** Every patrol with its probability. The chances for single rooms do not show which of them go together. */
export function PatrolList({ arena, patrols }: { arena: Arena; patrols: readonly Patrol[] }): VNode {
  const [shown, setShown] = useState(0);
  return (
    <details class="card" onToggle={({ currentTarget }) => setShown(currentTarget.open ? PAGE : 0)}>
      <summary>The guards’ {counted(patrols.length, "patrol")}</summary>
      <dl class="patrol-list">
        {patrols.slice(0, shown).map(({ probability, routes, breaks }) => (
          <div>
            <dt>{formatShare(probability, 1)}</dt>
            {routes.map((route, guard) => (
              <dd>
                From {placeName(arena, route[0])}: {routeText(arena, route)}
                {breaks?.[guard].map((rest) => `. Break: ${describeRounds(rest, clockOf(arena))}`)}
              </dd>
            ))}
          </div>
        ))}
      </dl>
      {shown < patrols.length && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </details>
  );
}
