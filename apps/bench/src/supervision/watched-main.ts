// The entry point of the process that the supervisor watches.
import { connect } from "./link.js";
import type { Setup } from "./protocol.js";

connect(JSON.parse(process.argv.splice(2, 1)[0]) as Setup);
await (await import("../commands/program.js")).runProgram();
