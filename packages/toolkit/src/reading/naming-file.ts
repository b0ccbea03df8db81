import { InputError } from "@atsg/core";

/** Runs a step that works on a file's content, and puts the file's name before any complaint about it. */
export async function namingFile<Result>(
  name: string,
  step: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw inFile(name, error);
  }
}

/** Puts a file's name before the message of an `InputError`, unless it is there already. */
export function inFile(name: string, error: unknown): unknown {
  if (error instanceof InputError && !error.message.startsWith(`${name}: `)) {
    error.message = `${name}: ${error.message}`;
  }
  return error;
}
