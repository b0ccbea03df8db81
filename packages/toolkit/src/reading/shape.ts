import { InputError } from "@atsg/core";
import { z } from "zod";

/** A probability, as a file gives it. Whether several sum to 1 is checked where they are used. */
export const share = z.number("a number from 0 to 1").min(0);

/** Returns a value if it fits a schema, and otherwise names the first field that does not. The schema's messages say what was expected. */
export function checkShape<Shape>(schema: z.ZodType<Shape>, value: unknown): Shape {
  const issue = schema.safeParse(value, { reportInput: true }).error?.issues[0];
  // The schema's own copy is not returned, since it would lack an information set or action called "__proto__".
  if (!issue) return value as Shape;
  const found = issue.input === undefined ? "missing" : excerpt(issue.input);
  throw new InputError(
    `${z.core.toDotPath(issue.path) || "the content"} is ${found}, but must be ${issue.message}`,
  );
}

function excerpt(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}
