import { fileURLToPath } from "node:url";
import { build } from "vite";

const NAME = "virtual:participant";
const LICENSES = "licenses.md";

/** Builds the program that a study's participants run, and hands it to the app as text. */
export function participant() {
  return {
    name: "participant",
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    async load(id) {
      if (id !== `\0${NAME}`) return undefined;
      const { output } = await build({
        configFile: false,
        logLevel: "warn",
        root: fileURLToPath(new URL(".", import.meta.url)),
        publicDir: false,
        // The toolkit loads its solvers with import(). Participants need none, so those are not followed.
        plugins: [{ name: "no-solvers", enforce: "pre", resolveDynamicImport: () => false }],
        build: {
          write: false,
          cssCodeSplit: false,
          modulePreload: false,
          license: { fileName: LICENSES },
          rolldownOptions: {
            input: "src/study/participant/main.tsx",
            output: { format: "iife" },
          },
        },
      });
      const textOf = (ending) => {
        const { code, source } = output.find(({ fileName }) => fileName.endsWith(ending));
        const text = code ?? String(source);
        if (/<\/(script|style)|<!--|\bimport\(/i.test(text))
          this.error(`the participant's ${ending} cannot stand inside a page`);
        return JSON.stringify(text);
      };
      return `export const script = ${textOf(".js")}, style = ${textOf(".css")}, licenses = ${textOf(LICENSES)};`;
    },
  };
}
