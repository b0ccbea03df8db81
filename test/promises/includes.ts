import { expect } from "vitest";

/**
 * Expects today's value to have all that a stored one has; objects may have gained fields. Numbers must agree to
 * 6 decimals. A field that is named in `mayDiffer` need only be of the same type.
 */
export function expectToInclude(actual, stored, mayDiffer = [], place = "the value") {
  if (typeof stored === "number") return expect(actual, place).toBeCloseTo(stored, 6);
  if (typeof stored !== "object" || stored === null) return expect(actual, place).toBe(stored);
  if (Array.isArray(stored)) expect(actual, place).toHaveLength(stored.length);
  for (const [field, part] of Object.entries(stored)) {
    if (!mayDiffer.includes(field)) expectToInclude(actual?.[field], part, mayDiffer, `${place}.${field}`);
    else if (part === null) expect(actual, place).toHaveProperty([field]);
    else expect(typeof actual?.[field], `${place}.${field}`).toBe(typeof part);
  }
}
