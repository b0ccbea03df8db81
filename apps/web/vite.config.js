import { defineConfig } from "vite";
import { participant } from "./participant-plugin.js";

/** The oldest browsers that the app runs in. Its menus are popovers, which came last of all that it uses. */
const target = ["chrome114", "edge114", "firefox125", "safari17", "ios17"];

/** Unless it is told so before it loads, Zod tries `new Function`, which the content security policy reports. */
const banner = "globalThis.__zod_globalConfig ??= { jitless: true };";

/** GLPK is under the GPL, so it stays out of the bundle. HiGHS asks for `node:module` only under Node. */
const rolldownOptions = { external: [/^glpk\.js/, "node:module"], output: { banner } };

export default defineConfig({
  // With relative addresses, the app works from any folder of any static server.
  base: "./",
  plugins: [participant()],
  // The toolkit loads each solver with import(), which needs a module worker.
  worker: { format: "es", rolldownOptions },
  build: {
    target,
    rolldownOptions,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    // The large chunks are solvers and layout engines, which load only when they are used.
    chunkSizeWarningLimit: 2000,
  },
});
