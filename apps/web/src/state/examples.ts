import type { OpenOptions } from "@atsg/toolkit";
import depot from "../../../../examples/sites/depot.yaml?raw";
import freight from "../../../../examples/sites/freight.yaml?raw";
import kiosk from "../../../../examples/sites/kiosk.yaml?raw";
import museum from "../../../../examples/sites/museum.yaml?raw";
import airport from "../../../../examples/targets/airport.csv?raw";

/** Five rooms across and four down, which suits both a laptop and a phone. */
const MUSEUM_POSITIONS = `positions:
  sculpture court: [0, 0]
  east gallery: [1, 0]
  prints: [2, 0]
  stairs: [3, 0]
  treasury: [4, 0]
  store: [0, 1]
  great hall: [2, 1]
  workshop: [0, 2]
  textiles: [1, 2]
  west gallery: [2, 2]
  lobby: [3, 2]
  cloakroom: [4, 2]
  loading dock: [0, 3]
  cafe: [2, 3]
  shop: [3, 3]
`;

export interface Example {
  readonly label: string;
  readonly about: string;
  readonly file: { readonly name: string; readonly text: string };
  readonly options?: OpenOptions;
}

/** The games to start from. The app opens with the first. */
export const EXAMPLES: readonly Example[] = [
  {
    label: "Town museum",
    about: "15 rooms, 2 guards",
    file: { name: "museum.yaml", text: museum + MUSEUM_POSITIONS },
  },
  { label: "Kiosk", about: "6 rooms, a one-way door", file: { name: "kiosk.yaml", text: kiosk } },
  { label: "Depot", about: "30 rooms, 3 guards", file: { name: "depot.yaml", text: depot } },
  {
    label: "Freight depot",
    about: "a whole shift, with breaks and options",
    file: { name: "freight.yaml", text: freight },
  },
  {
    label: "Airport",
    about: "a table of targets",
    file: { name: "airport.csv", text: airport },
    options: { guards: 3 },
  },
];
