// A Vite plugin that gives the tests the checked build of each kernel in place of its kernel-code.ts.
// It is compiled when a test first needs it, and kept in node_modules/.cache until the sources change.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CHECKED, codeModule, compile, hashOf } from "./compile.js";

/** What a failed check calls. Each failure is also listed, so that a test fails even if the product catches the error. */
const FAILURES = `
function checksOn(memory: WebAssembly.Memory) {
  const fail = (message: string) => {
    // Vitest leaves WebAssembly out of the stack traces that it prints.
    const callers = new Error().stack.match(/(?<=at )kernel\\/\\S+/g) ?? [];
    const error = new Error([message, ...callers].join("\\n  in "));
    globalThis.kernelFailures?.push(error);
    throw error;
  };
  const textAt = (address: number) =>
    new TextDecoder("utf-16le").decode(
      new Uint8Array(memory.buffer, address, new DataView(memory.buffer).getUint32(address - 4, true)),
    );
  const abort = (message: number, file: number, line: number) =>
    fail(\`assertion failed at \${textAt(file)}:\${line}: \${message ? textAt(message) : ""}\`);
  const outOfBounds = (offset: number, bytes: number, size: number) =>
    fail(
      size < 0
        ? "out of bounds: the address is in no block"
        : \`out of bounds: \${bytes} bytes at offset \${offset} of a block of \${size} bytes\`,
    );
  return { env: { memory, abort }, heap: { outOfBounds } };
}
`;

export function checkedKernels() {
  return {
    name: "checked-kernels",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith("/src/kernel-code.ts")) return undefined;
      const code = await checkedCode(dirname(dirname(id)));
      return codeModule(code, { checked: true, imports: "checksOn(memory)" }) + FAILURES;
    },
  };
}

async function checkedCode(folder) {
  const path = join(folder, "node_modules", ".cache", "checked-kernel.json");
  const hash = hashOf(folder);
  const cached = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
  if (cached?.hash === hash) return cached.code;
  const { code } = await compile(folder, CHECKED);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, JSON.stringify({ hash, code }));
  renameSync(`${path}.${process.pid}`, path);
  return code;
}
