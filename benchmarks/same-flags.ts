// Loaded into every process of `pnpm benchmark speed`. Version 1.0 set this flag for `atsg solve` but not for the
// runs of `atsg bench`, which would make its short runs look slower than its users found them.
import { setFlagsFromString } from "node:v8";

if (process.versions.node.startsWith("20.")) setFlagsFromString("--wasm-tiering-budget=30000000");
