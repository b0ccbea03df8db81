import { type BigIntStats, fstatSync } from "node:fs";
import { access, constants, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@atsg/core";
import { namingFile } from "@atsg/toolkit";
import { fileError, SAFE_STAT, STANDARD_STREAM } from "./read-text.js";

/** Refuses a path that cannot be written or that is the input, so that no work is done in vain. */
export function checkOutput(path: string, input: string): Promise<void> {
  return onFile(path, async () => {
    if (path === STANDARD_STREAM || path === "") throw new InputError("give the name of a file to write");
    const existing = await statOf(path);
    const source = input === STANDARD_STREAM ? fstatSync(process.stdin.fd, SAFE_STAT) : await statOf(input);
    if (existing?.isDirectory() || path.endsWith("/")) throw new InputError("this is a folder, not a file");
    if (existing?.isFile() && existing.dev === source?.dev && existing.ino === source.ino) {
      throw new InputError("this is the input, which would be overwritten; choose another name");
    }
    await access(existing ? path : `${dirname(path)}/`, constants.W_OK);
  });
}

/** Writes a file whole or not at all. */
export function writeOutput(path: string, text: string): Promise<void> {
  return onFile(path, async () => {
    const existing = await statOf(path);
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return writeFile(path, text);
    const target = existing ? await realpath(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      await writeFile(draft, text, { mode: existing && Number(existing.mode) });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

function statOf(path: string): Promise<BigIntStats | undefined> {
  return stat(path, SAFE_STAT).catch(() => undefined);
}

function onFile(path: string, step: () => Promise<void>): Promise<void> {
  return namingFile(path, () =>
    step().catch((error) => {
      throw fileError(error, path);
    }),
  );
}
