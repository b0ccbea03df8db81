import { createReadStream, statSync } from "node:fs";
import { InputError, TooLargeError } from "@atsg/core";
import { decode, namingFile } from "@atsg/toolkit";
import { journal, tell } from "../supervision/link.js";

const MEGABYTE = 2 ** 20;

/** Room for a tree of the most nodes that a method expands, at the 50 bytes a node of Gambit's files. */
export const MAX_FILE_BYTES = 256 * MEGABYTE;

/** The path that stands for standard input or output. */
export const STANDARD_STREAM = "-";

/** After a plain `statSync` of a pipe, Node 20 stops following symbolic links, and so fails to import packages that pnpm has linked. */
export const SAFE_STAT = { bigint: true } as const;

/** The failures that are the fault of the path that the user gave. Any other, such as a full disk, is not bad input. */
const PATH_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
};

/** What messages call a path. */
export function nameOf(path: string): string {
  return path === STANDARD_STREAM ? "standard input" : path;
}

/** The decoded text of a file, or of standard input for "-". */
export async function readText(path: string): Promise<string> {
  const kept = journal?.inputs.find(([earlier]) => earlier === path);
  if (kept) return kept[1];
  const text = await namingFile(nameOf(path), async () =>
    decode(withinLimit(await readBytes(path, MAX_FILE_BYTES))),
  );
  // A pipe cannot be read twice, so the supervisor keeps its text in case this process is cut off.
  if (path === STANDARD_STREAM || !statSync(path, SAFE_STAT).isFile()) tell({ kind: "input", path, text });
  return text;
}

/** A failure of the file system, in the user's words, after the place where it happened. */
export function fileError(error: unknown, place: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  const fault = PATH_FAULTS[String(error.code)];
  if (fault) return new InputError(`${place}: ${fault}`);
  return new Error(`${place}: ${error.code === "ENOSPC" ? "the disk is full" : error.message}`, {
    cause: error,
  });
}

function withinLimit(bytes: Buffer): Buffer {
  if (bytes.length <= MAX_FILE_BYTES) return bytes;
  throw new TooLargeError(
    `a file may have ${MAX_FILE_BYTES / MEGABYTE} MB, and this one has more; ` +
      "branch-price, easg and o2uct cope with larger games that are given by their rules, as a .ggame file or in code",
  );
}

/** Stops reading once it has more than `most` bytes, for the caller to refuse. A pipe does not tell its size beforehand. */
export async function readBytes(path: string, most: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream =
      path === STANDARD_STREAM ? process.stdin : createReadStream(path, { highWaterMark: MEGABYTE });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      chunks.push(chunk);
      if (size > most) break;
    }
  } catch (error) {
    throw fileError(error, nameOf(path));
  }
  return Buffer.concat(chunks);
}
