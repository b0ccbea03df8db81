// What the page may ask of a worker. Arguments and results must be plain data.
import { solve, stop } from "./solving.js";

/** To add a call, add a row. If it needs much code, let it fetch that with `import()`. */
export const calls = { solve, stop };
