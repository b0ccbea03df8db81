import { roomKey } from "@atsg/toolkit/site-file";
import type { VNode } from "preact";
import { siteText, tryEdit } from "../site/editing.js";
import { entriesAt, type Path } from "../site/site-text.js";
import { Duration, Remove, RoomAdder, Tick, Value } from "./controls.js";
import { Remarks } from "./remarks.js";

/** What a view and an alarm hold when they are added. */
const NEW = { view: "50%", alarm: { chance: "90%", reach: "2" } };

interface RoomRulesProps {
  /** The path of an option, or none for the site itself. */
  readonly scope: Path;
  readonly room: {
    readonly name: string;
    readonly check?: number | null;
    readonly alarm?: { readonly reach?: number } | null;
  };
  readonly rooms: readonly string[];
}

/** How a thief is caught in a room and from it, and how often it is checked. */
export function RoomRules({ scope, room: { name, check, alarm }, rooms }: RoomRulesProps): VNode {
  const file = siteText.value!;
  const pathOf = (key: string, ...rest: Path): Path => [...scope, key, { name }, ...rest];
  const seen = entriesAt(file.top, ...pathOf("views")).map(({ key }) => key!);
  const taken = new Set([name, ...seen].map(roomKey));
  const usual = (path: Path, otherwise: string): string =>
    (scope.length > 0 && file.typed(path)) || otherwise;
  return (
    <>
      <div class="fields">
        <Value
          label="A meeting catches him"
          path={pathOf("rooms", "notice")}
          otherwise={usual(["rooms", { name }, "notice"], file.typed(["notice"]) || "100%")}
        />
        <Duration
          label="Check it every"
          path={pathOf("checks")}
          otherwise={usual(["checks", { name }], "never")}
          rounds={check}
        />
      </div>
      <Remarks path={pathOf("checks")} />
      <Tick
        label="Alarm"
        isOn={Boolean(alarm)}
        edit={(each) => each.put(pathOf("alarms"), alarm ? undefined : NEW.alarm)}
      />
      {alarm && (
        <div class="fields">
          <Value label="It catches him" path={pathOf("alarms", "chance")} />
          <Duration label="If a guard is within" path={pathOf("alarms", "reach")} rounds={alarm.reach} />
        </div>
      )}
      <Remarks path={pathOf("alarms")} />
      <div class="field lines">
        <span>Views: the chance that a guard here catches a thief in</span>
        {seen.map((other) => (
          <div class="line" key={other}>
            <bdi>{other}</bdi>
            <Value label={`View of ${other}`} path={pathOf("views", { name: other })} />
            <Remove
              label={`Delete the view of ${other}`}
              edit={(each) => each.put(pathOf("views", { name: other }), undefined)}
            />
          </div>
        ))}
        <RoomAdder
          label="Room for a new view"
          button="Add view"
          rooms={rooms.filter((other) => !taken.has(roomKey(other)))}
          onAdd={(other) => tryEdit((each) => each.put(pathOf("views", { name: other }), NEW.view))}
        />
      </div>
    </>
  );
}
