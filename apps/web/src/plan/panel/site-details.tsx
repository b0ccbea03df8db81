import { guardsOf, type Site, usesShiftRules } from "@atsg/toolkit/site-file";
import { counted, describeRounds, formatAmount, isolated, listed } from "@atsg/toolkit/wording";
import { Plus } from "lucide-preact";
import { Fragment, type VNode } from "preact";
import { countIn, Field } from "../../parts/field.js";
import { KEYS } from "../floor/keys.js";
import { addRoomBeside } from "../floor/tools.js";
import { setClock, setRounds } from "../site/clock.js";
import { editSite, siteText, tryEdit } from "../site/editing.js";
import { lengthOf } from "../site/lengths.js";
import { addOption } from "../site/options.js";
import { guardsAt, MOST_GUARDS, setGuardCount } from "../site/team.js";
import { Add, Duration, Fold, RoomAdder, Value } from "./controls.js";
import { GuardDetails, TodaysRound } from "./guard-details.js";
import { OptionDetails } from "./option-details.js";
import { PictureButtons } from "./picture-buttons.js";
import { hasClash, Remarks } from "./remarks.js";

/** What belongs to the whole site. All that a site can do without is folded away. */
export function SiteDetails({ site }: { site: Site }): VNode {
  const { today, options = [] } = site;
  const [team, rooms] = [guardsOf(site), site.rooms.map(({ name }) => name)];
  const breaks = team.flatMap((guard) => guard.breaks ?? []).length;
  const checks = site.rooms.filter(({ check }) => check !== undefined);
  const gist = (count: number, noun: string): string | false => count > 0 && counted(count, noun);
  return (
    <div class="stack">
      <Value label="Site name" path={["name"]} otherwise="none" />
      <Shift site={site} />
      <div class="folds">
        <Fold title="Guards’ duties" gist={gist(breaks, "break")} opens={hasClash(["guards"])}>
          {team.map((guard, at) => (
            <GuardDetails
              guard={guard}
              path={["guards", at]}
              number={at + 1}
              rooms={rooms}
              isOnlyOne={team.length === 1}
            />
          ))}
        </Fold>
        <Fold title="Checks" gist={gist(checks.length, "room")} opens={hasClash(["checks"])}>
          <p class="small muted">
            A guard comes to each of these rooms at least this often. With 1, one is always there.
          </p>
          {checks.map(({ name, check }) => (
            <Fragment key={name}>
              <Duration
                label={`Check ${name} every`}
                path={["checks", { name }]}
                otherwise="never"
                rounds={check}
              />
              <Remarks path={["checks", { name }]} />
            </Fragment>
          ))}
          <RoomAdder
            label="Room for a new check"
            button="Add check"
            rooms={site.rooms.flatMap(({ name, check }) => (check === undefined ? name : []))}
            onAdd={(name) => tryEdit((file) => file.put(["checks", { name }], String(site.rounds)))}
          />
        </Fold>
        <Fold title="The thief" gist={gist(site.exits?.length ?? 0, "exit")}>
          <Thief site={site} />
        </Fold>
        <Fold
          title="Today’s round"
          gist={gist(today?.flat().length ?? 0, "stop")}
          opens={hasClash(["today"])}
        >
          <TodaysRound site={site} rooms={rooms} />
        </Fold>
        <Fold title="Options" gist={gist(options.length, "option")} opens={hasClash(["options"])}>
          <p class="small muted">Things that you might pay for. The answer can say what each is worth.</p>
          {options.map((option) => (
            <Fold
              title={option.name}
              gist={`${formatAmount(option.cost)} a year`}
              opens={option.cost === 0 || hasClash(["options", option])}
            >
              <OptionDetails site={site} option={option} />
            </Fold>
          ))}
          <Add edit={addOption}>Add an option</Add>
        </Fold>
      </div>
      <div class="row">
        <button onClick={() => addRoomBeside()}>
          <Plus /> Add room
        </button>
        <PictureButtons />
      </div>
      <details class="small">
        <summary>Drawing by keyboard</summary>
        <dl class="pairs" id="floor-keys">
          {KEYS.map(([keys, meaning]) => (
            <Fragment key={keys}>
              <dt>{keys}</dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
      </details>
    </div>
  );
}

/** The size of the team, the length of the shift and its clock. */
function Shift({ site }: { site: Site }): VNode {
  const file = siteText.value!;
  const clock = (label: string, key: Parameters<typeof setClock>[1], placeholder?: string): VNode => (
    <Field
      label={label}
      placeholder={placeholder}
      value={file.typed(["clock", key])}
      onEnter={(text) => editSite((each) => setClock(each, key, text))}
    />
  );
  return (
    <>
      <div class="fields">
        <Field
          label="Guards"
          inputMode="numeric"
          value={guardsAt(file.top).length}
          onEnter={(text) => editSite((each) => setGuardCount(each, countIn(text, 1, MOST_GUARDS)))}
        />
        <Field
          label="Rounds"
          value={file.typed(["rounds"])}
          placeholder={file.typed(["clock", "end"]) && String(site.rounds)}
          hint={site.clock && `The shift takes ${lengthOf(site.rounds, site)}`}
          onEnter={(text) => editSite((each) => setRounds(each, text))}
        />
      </div>
      <div class="fields">
        {clock("Starts at", "start", "no clock")}
        {clock("Ends at", "end", site.clock && describeRounds([1, site.rounds], site.clock).split("–")[1])}
        {clock("Min. a round", "minutesPerRound")}
      </div>
    </>
  );
}

function Thief({ site }: { site: Site }): VNode {
  const isWorst = !site.thief && usesShiftRules(site);
  return (
    <>
      <div class="fields">
        <Value label="Reward for a capture" path={["capture", "reward"]} otherwise="0" />
        <Value label="Thief’s penalty" path={["capture", "penalty"]} otherwise="0" />
      </div>
      <Value
        label="A meeting catches him"
        path={["notice"]}
        otherwise="100%"
        hint="The chance, unless a room has its own."
      />
      <div class="fields">
        <Value label="His α or range" path={["thief", "alpha"]} otherwise={isWorst ? "any" : "not given"} />
        <Value label="His slack" path={["thief", "slack"]} otherwise={isWorst ? "the worst" : "not given"} />
      </div>
      <p class="small muted">
        {site.exits
          ? `A theft counts once he gets away by ${listed(site.exits.map(isolated))}.`
          : "A theft counts at once. Mark a room as an exit, and it counts only once he gets away."}
      </p>
    </>
  );
}
