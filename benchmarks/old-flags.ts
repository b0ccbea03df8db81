// Loaded into every process of the build that `pnpm benchmark speed` runs beside this one. Version 1.0 set this flag for
// `atsg solve` but not for `atsg bench`, which would make its short runs look slower than its users found them.
import { setFlagsFromString } from "node:v8";

if (process.versions.node.startsWith("20.")) setFlagsFromString("--wasm-tiering-budget=30000000");
