import type { OpenOptions } from "@atsg/toolkit";
import depot from "../../../../examples/sites/depot.yaml?raw";
import kiosk from "../../../../examples/sites/kiosk.yaml?raw";
import museum from "../../../../examples/sites/museum.yaml?raw";
import airport from "../../../../examples/targets/airport.csv?raw";

export interface Example {
  readonly label: string;
  readonly about: string;
  readonly file: { readonly name: string; readonly text: string };
  readonly options?: OpenOptions;
}

/** The games to start from. The app opens with the first. */
export const EXAMPLES: readonly Example[] = [
  { label: "Town museum", about: "15 rooms, 2 guards", file: { name: "museum.yaml", text: museum } },
  { label: "Kiosk", about: "6 rooms, a one-way door", file: { name: "kiosk.yaml", text: kiosk } },
  { label: "Depot", about: "30 rooms, 3 guards", file: { name: "depot.yaml", text: depot } },
  {
    label: "Airport",
    about: "a table of targets",
    file: { name: "airport.csv", text: airport },
    options: { guards: 3 },
  },
];
