import { guardsOf, type Site, type SiteGuard } from "@atsg/toolkit/site-file";
import { X } from "lucide-preact";
import type { VNode } from "preact";
import { Field } from "../../parts/field.js";
import { editSite, tryEdit } from "../site/editing.js";
import type { Path } from "../site/site-text.js";
import { addBreak, addStop, removeGuard, removeStop, setDuty } from "../site/team.js";
import { Add, Duration, Hours, Removable, RoomAdder, RoomChoice } from "./controls.js";
import { Remarks } from "./remarks.js";

interface GuardProps {
  readonly guard: SiteGuard;
  readonly path: Path;
  /** His place in the whole team, counted from 1. */
  readonly number: number;
  readonly rooms: readonly string[];
  readonly isOnlyOne?: boolean;
}

/** One guard's name and duties, in the site or in an option. */
export function GuardDetails({ guard, path, number, rooms, isOnlyOne }: GuardProps): VNode {
  const { name, start, end, breaks = [] } = guard;
  const called = name ?? `Guard ${number}`;
  const place = (label: string, key: string, value?: string): VNode => (
    <RoomChoice
      label={label}
      value={value}
      rooms={rooms}
      otherwise="any room"
      edit={(room) => (file) => setDuty(file, [...path, key], room)}
    />
  );
  return (
    <div class="group stack" role="group" aria-label={called}>
      <Removable what={called} edit={isOnlyOne ? undefined : (file) => removeGuard(file, path)}>
        <Field
          label="Name"
          value={name}
          placeholder={called}
          onEnter={(text) => editSite((file) => setDuty(file, [...path, "name"], text || undefined))}
        />
      </Removable>
      <div class="fields">
        {place("Starts in", "start", start)}
        {place("Ends in", "end", end)}
      </div>
      {breaks.map(({ room, takes, between }, at) => {
        const rest = [...path, "breaks", at];
        return (
          <div class="stack" role="group" aria-label={`Break ${at + 1}`}>
            <Removable what="the break" edit={(file) => file.put(rest, undefined)}>
              <RoomChoice
                label="Has a break in"
                value={room}
                rooms={rooms}
                edit={(to) => (file) => file.put([...rest, "room"], to)}
              />
            </Removable>
            <div class="fields">
              <Duration label="It takes" path={[...rest, "takes"]} rounds={takes} />
              <Hours label="Within" path={[...rest, "between"]} rounds={between} />
            </div>
          </div>
        );
      })}
      <Remarks path={path} />
      {rooms.length > 0 && (
        <Add edit={(file) => addBreak(file, path, breaks.at(-1)?.room ?? start ?? rooms[0])}>Add a break</Add>
      )}
    </div>
  );
}

/** For each guard, the rooms that he visits in turn today. */
export function TodaysRound({ site, rooms }: { site: Site; rooms: readonly string[] }): VNode {
  return (
    <>
      <p class="small muted">
        The rooms that each guard visits in turn, over and over. The answer compares the plan with this.
      </p>
      <Remarks path={["today"]} />
      {guardsOf(site).map(({ name }, guard) => {
        const called = name ?? `Guard ${guard + 1}`;
        return (
          <div class="field lines" role="group" aria-label={`The round of ${called}`}>
            <span>{called}</span>
            <ol class="stops small">
              {site.today?.[guard]?.map((room, stop) => (
                <li>
                  <button
                    aria-label={`Leave out ${room}`}
                    title="Leave it out"
                    onClick={() => tryEdit((file) => removeStop(file, guard, stop))}
                  >
                    <span class="muted">{stop + 1}</span> <bdi>{room}</bdi> <X />
                  </button>
                </li>
              ))}
            </ol>
            <RoomAdder
              label="His next room"
              button="Add stop"
              rooms={rooms}
              onAdd={(room) => tryEdit((file) => addStop(file, guard, room))}
            />
          </div>
        );
      })}
    </>
  );
}
