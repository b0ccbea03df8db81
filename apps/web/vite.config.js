import { defineConfig } from "vite";
import { participant } from "./participant-plugin.js";

/** GLPK is under the GPL, so it stays out of the bundle. HiGHS asks for `node:module` only under Node. */
const rolldownOptions = { external: [/^glpk\.js/, "node:module"] };

export default defineConfig({
  // With relative addresses, the app works from any folder of any static server.
  base: "./",
  plugins: [participant()],
  // The toolkit loads each solver with import(), which needs a module worker.
  worker: { format: "es", rolldownOptions },
  build: {
    rolldownOptions,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    // The large chunks are solvers and layout engines, which load only when they are used.
    chunkSizeWarningLimit: 2000,
  },
});
