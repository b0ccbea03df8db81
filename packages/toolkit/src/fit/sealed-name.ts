// A study's files carry each plan's name sealed, so that a participant who opens one does not read it there.
// It is no encryption. A key that could be lost would cost the researcher her study.
import { type Random, seededRandom } from "@atsg/core";

/** "sealed-", a seed, and the name's bytes under that seed's mask, all in hexadecimal. */
const SEALED = /^sealed-([\da-f]{8})((?:[\da-f]{2})+)$/;

/** Names are padded to a multiple of this many bytes, so that their lengths tell nothing. */
const BLOCK = 32;

/** A plan's name in a form that people cannot read, for an observation's `plan`. A fit reads it back. */
export function sealName(name: string, random: Random): string {
  const seed = Math.floor(random() * 2 ** 32);
  const bytes = new TextEncoder().encode(name);
  const padded = Array.from({ length: BLOCK * Math.ceil(bytes.length / BLOCK) }, (_, at) => bytes[at] ?? 0);
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  return `sealed-${hex(seed, 8)}${Array.from(masked(padded, seed), (byte) => hex(byte, 2)).join("")}`;
}

/** A name that is not sealed is returned as it is. */
export function unsealName(name: string): string {
  const [, seed, digits] = SEALED.exec(name) ?? [];
  if (!digits) return name;
  const bytes = digits.match(/../g)!.map((pair) => parseInt(pair, 16));
  return new TextDecoder().decode(masked(bytes, parseInt(seed, 16)).filter((byte) => byte !== 0));
}

function masked(bytes: readonly number[], seed: number): Uint8Array {
  const random = seededRandom(seed);
  return Uint8Array.from(bytes, (byte) => byte ^ Math.floor(256 * random()));
}
