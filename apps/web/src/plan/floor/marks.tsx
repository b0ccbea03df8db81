// The small signs on a room. One table serves the rooms, the legend and a screen reader.
import { guardsOf, type Site, type SiteRoom } from "@atsg/toolkit/site-file";
import {
  BellRing,
  ClipboardCheck,
  Clock,
  Coffee,
  DoorOpen,
  Eye,
  Gem,
  LogOut,
  type LucideIcon,
  Shield,
} from "lucide-preact";
import type { VNode } from "preact";
import { guardsIn } from "../site/team.js";

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export interface Mark {
  readonly label: string;
  readonly Icon: LucideIcon;
  /** Its class, which gives its colour. */
  readonly look: string;
  readonly corner: "top left" | "top right" | "bottom left";
  /** Whether a room has it, or else the text beside its icon there. */
  readonly on: (room: SiteRoom, site: Site) => boolean | string;
}

const rule = { look: "rule", corner: "bottom left" } as const;

export const MARKS: readonly Mark[] = [
  {
    label: "Entrance",
    Icon: DoorOpen,
    look: "entrance",
    corner: "top left",
    on: ({ name }, site) => site.entrances.includes(name),
  },
  {
    label: "Exit",
    Icon: LogOut,
    look: "exit",
    corner: "top left",
    on: ({ name }, site) => site.exits?.includes(name) ?? false,
  },
  {
    label: "Target",
    Icon: Gem,
    look: "loss",
    corner: "top right",
    on: ({ target }) => target !== undefined && COMPACT.format(target.loss),
  },
  {
    label: "Start",
    Icon: Shield,
    look: "start",
    corner: "bottom left",
    on: ({ name }, site) =>
      guardsIn(site, name) > 1 ? String(guardsIn(site, name)) : guardsIn(site, name) > 0,
  },
  { label: "Hours", Icon: Clock, ...rule, on: ({ target }) => target?.between !== undefined },
  { label: "View", Icon: Eye, ...rule, on: ({ views }) => views !== undefined },
  { label: "Alarm", Icon: BellRing, ...rule, on: ({ alarm }) => alarm !== undefined },
  { label: "Check", Icon: ClipboardCheck, ...rule, on: ({ check }) => check !== undefined },
  {
    label: "Break",
    Icon: Coffee,
    ...rule,
    on: ({ name }, site) => guardsOf(site).some(({ breaks }) => breaks?.some(({ room }) => room === name)),
  },
];

export function Badge({ mark: { Icon, look }, text }: { mark: Mark; text?: boolean | string }): VNode {
  return (
    <span class={`badge ${look}`}>
      <Icon />
      {text}
    </span>
  );
}

/** The marks that a site has. Those that every site needs are always there. */
export function Legend({ site, hasPlan }: { site?: Site; hasPlan: boolean }): VNode {
  const isShown = (mark: Mark): boolean =>
    ["entrance", "loss"].includes(mark.look) || (site?.rooms.some((room) => mark.on(room, site)) ?? false);
  return (
    <ul class="marks small muted">
      {MARKS.filter(isShown).map((mark) => (
        <li key={mark.label}>
          <Badge mark={mark} />
          {mark.label}
        </li>
      ))}
      {!site?.clock && site?.rooms.some(({ walks }) => walks) && (
        <li>
          <strong>2</strong>Rounds of a walk
        </li>
      )}
      {hasPlan && (
        <li>
          <span class="badge chance">%</span>Chance of a guard
        </li>
      )}
    </ul>
  );
}
