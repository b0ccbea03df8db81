// Compiles the current package's kernel/ into src/kernel-code.ts, and writes its typed src/kernel-bindings.ts.
// Both are left alone if they are up to date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { codeModule, compile, hashOf, RELEASE } from "./kernels/compile.js";

const [CODE, BINDINGS] = ["src/kernel-code.ts", "src/kernel-bindings.ts"];
const heading = `// The build writes this file from ../kernel. Sources: ${hashOf(".")}`;
const isCurrent = (path) => existsSync(path) && readFileSync(path, "utf8").startsWith(heading);

if (!isCurrent(CODE) || !isCurrent(BINDINGS)) {
  try {
    const { bindingsOf } = await import("./kernels/bindings.js");
    const kernel = await compile(".", RELEASE);
    writeFileSync(BINDINGS, `${heading}\n${bindingsOf(kernel)}`);
    writeFileSync(CODE, `${heading}\n${codeModule(kernel.code)}`);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
