// What a site may have. Each method has limits of its own, and says so when a site is past them.

/** A week of rounds of a minute. */
export const MAX_SITE_ROUNDS = 10_000;

/** The most rooms and points of walks together. */
export const MAX_SPOTS = 100_000;

/** The most entries in the table of capture chances. Alarms with a long reach make many. */
export const MAX_THREATS = 5_000_000;

/** The most breaks of one guard. */
export const MAX_BREAKS = 12;
