// Compiles the AssemblyScript in the current package's kernel/ to WebAssembly, and writes it into src/kernel-code.ts.
// As text in a module, it loads wherever JavaScript does, with no file to fetch. It is left alone if it is up to date.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const TARGET = join("src", "kernel-code.ts");
const FLAGS = [
  "-O3",
  "--runtime",
  "stub",
  "--enable",
  "simd",
  "--noAssert",
  "--importMemory",
  "--noExportMemory",
];

const { version } = createRequire(import.meta.url)("assemblyscript/package.json");
const paths = readdirSync("kernel", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `kernel/${name.replaceAll("\\", "/")}`);
const sources = [new URL(import.meta.url), ...paths.sort()].map((path) =>
  readFileSync(path, "utf8").replaceAll("\r\n", "\n"),
);
const hash = createHash("sha256")
  .update(JSON.stringify([version, sources]))
  .digest("hex");
const heading = `// The build writes this file from ../kernel. Sources: ${hash.slice(0, 16)}\n`;

if (!existsSync(TARGET) || !readFileSync(TARGET, "utf8").startsWith(heading.trim())) {
  const { main } = await import("assemblyscript/asc");
  let code;
  const { error } = await main([join("kernel", "index.ts"), ...FLAGS, "--outFile", "kernel.wasm"], {
    stderr: process.stderr,
    writeFile: (_, contents) => void (code = Buffer.from(contents).toString("base64")),
  });
  if (error) process.exit(1);
  writeFileSync(TARGET, heading + moduleOf(code));
}

function moduleOf(code) {
  return `const CODE = \`\n${code.match(/.{1,100}/g).join("\n")}\`;

let compiled: WebAssembly.Module | undefined;

/** The kernel's functions, working on a memory. Only the compiled code is shared between callers. */
export function kernelOn(memory: WebAssembly.Memory): unknown {
  compiled ??= new WebAssembly.Module(bytesOf(atob(CODE)));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports;
}

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
`;
}
