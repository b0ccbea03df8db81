// Compiles the AssemblyScript in a package's kernel/ to WebAssembly, as the release build or as the checked build.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SCRIPTS = fileURLToPath(new URL(".", import.meta.url));
const SHARED = fileURLToPath(new URL("../../packages/core/kernels", import.meta.url));

const FLAGS = "--runtime stub --enable simd --importMemory --noExportMemory".split(" ");
/** Without `--converge`, a constant index is not folded into the store that uses it. */
export const RELEASE = ["-O3", "--converge", "--noAssert"];
/** `--debug` keeps the functions' names, for the stack trace of a failed check. */
export const CHECKED = ["-O1", "--debug"];

/** A hash of everything that the compiled kernel of the package in a folder depends on. */
export function hashOf(folder) {
  const { version } = createRequire(import.meta.url)("assemblyscript/package.json");
  const sources = [SCRIPTS, SHARED, join(folder, "kernel")].flatMap((root) =>
    readdirSync(root, { recursive: true })
      .filter((name) => /\.[jt]s$/.test(name))
      .map((name) => name.replaceAll("\\", "/"))
      .sort()
      .map((name) => readFileSync(join(root, name), "utf8").replaceAll("\r\n", "\n")),
  );
  return createHash("sha256")
    .update(JSON.stringify([version, sources]))
    .digest("hex")
    .slice(0, 16);
}

/** Returns the WebAssembly in base64, and the compiler's own description of the program. */
export async function compile(folder, flags) {
  const { main } = await import("assemblyscript/asc");
  const { CommonFlags } = await import("assemblyscript");
  let code, program;
  class Hooks {
    // AssemblyScript tests a field that is declared with `!` for null at each read, even under `--noAssert`.
    afterParse({ sources }) {
      if (!flags.includes("--noAssert")) return;
      const members = sources.flatMap(({ statements }) => statements.flatMap(({ members }) => members ?? []));
      for (const member of members) member.flags &= ~CommonFlags.DefinitelyAssigned;
    }

    afterCompile() {
      program = this.program;
    }
  }
  const { error, stderr } = await main(
    ["kernel/index.ts", "--baseDir", folder, ...FLAGS, ...flags, "--outFile", "kernel.wasm"],
    {
      transforms: [Hooks],
      writeFile: (_, contents) => void (code = Buffer.from(contents).toString("base64")),
    },
  );
  if (error)
    throw new Error(`The kernel in ${folder} does not compile.\n${stderr.toString() || error.stack}`);
  return { code, program };
}

/** The text of kernel-code.ts. As text in a module, the code loads wherever JavaScript does, with no file to fetch. */
export function codeModule(code, { checked = false, imports = "{ env: { memory } }" } = {}) {
  return `const CODE = \`\n${code.match(/.{1,100}/g).join("\n")}\`;

/** Whether this is the checked build, which only the tests use. */
export const CHECKED: boolean = ${checked};

let compiled: WebAssembly.Module | undefined;

/** The kernel's functions, working on a memory. Only the compiled code is shared between callers. */
export function instantiate(memory: WebAssembly.Memory): WebAssembly.Exports {
  compiled ??= new WebAssembly.Module(bytesOf(atob(CODE)));
  return new WebAssembly.Instance(compiled, ${imports}).exports;
}

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
`;
}
