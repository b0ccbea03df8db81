import { InputError } from "@atsg/core";
import { Document, isCollection, isScalar, Scalar, visit } from "yaml";
import type { Site } from "../site/site.js";
import { quote } from "./notes.js";
import { roomKey } from "./rooms.js";

/** The keys under which each room has a line of its own. */
const BY_ROOM: readonly unknown[] = ["doors", "oneWayDoors", "targets", "positions"];

/**
 * The text of a site file, in YAML unless `json` is set. `parseSite` reads it back to the same site, except that each room's exits
 * then come in the order of the rooms, and names lose stray spaces.
 */
export function formatSite(site: Site, { json = false }: { readonly json?: boolean } = {}): string {
  refuseLikeNames(site);
  const { name, rounds, clock, guards, entrances, rooms, capture } = site;
  const { doors, oneWayDoors } = doorLines(site);
  const targets = new Map(
    rooms.flatMap(({ name, target }) =>
      target ? [[name, { loss: target.loss, gain: target.gain, takes: target.takes }] as const] : [],
    ),
  );
  const positions = new Map(
    rooms.flatMap(({ name, position }) => (position ? [[name, [position.x, position.y]] as const] : [])),
  );
  const file = {
    formatVersion: 1,
    name,
    rounds,
    clock,
    guards,
    entrances,
    doors,
    ...(oneWayDoors.size > 0 && { oneWayDoors }),
    targets,
    capture,
    ...(positions.size > 0 && { positions }),
  };
  const document = new Document(file, { aliasDuplicateObjects: false });
  if (json) return `${JSON.stringify(document, undefined, 2)}\n`;
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      const isTopLevel = ancestors.length === 2;
      if (isCollection(value)) value.flow = !(isTopLevel && isScalar(key) && BY_ROOM.includes(key.value));
    },
    Scalar(_, scalar) {
      // Without quotes, a comma would separate names, and older YAML readers take 23:00 for a number.
      if (typeof scalar.value === "string" && /[,:]/.test(scalar.value)) scalar.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** Every room gets a line in `doors`, which keeps the rooms' order. A two-way door is listed from its earlier room. */
function doorLines({ rooms }: Site): Record<"doors" | "oneWayDoors", Map<string, string[]>> {
  const byName = new Map(rooms.map(({ name, exits }, index) => [name, { index, exits: new Set(exits) }]));
  const [doors, oneWayDoors] = [new Map<string, string[]>(), new Map<string, string[]>()];
  rooms.forEach(({ name, exits }, index) => {
    const leadsBack = (exit: string): boolean => byName.get(exit)?.exits.has(name) ?? false;
    doors.set(
      name,
      exits.filter((exit) => leadsBack(exit) && (byName.get(exit)?.index ?? 0) > index),
    );
    if (!exits.every(leadsBack))
      oneWayDoors.set(
        name,
        exits.filter((exit) => !leadsBack(exit)),
      );
  });
  return { doors, oneWayDoors };
}

function refuseLikeNames({ rooms }: Site): void {
  const seen = new Map<string, string>();
  for (const { name } of rooms) {
    const other = seen.get(roomKey(name));
    if (other !== undefined) {
      throw new InputError(
        `a site file would take ${quote(other)} and ${quote(name)} for one room; rename one of them`,
      );
    }
    seen.set(roomKey(name), name);
  }
}
