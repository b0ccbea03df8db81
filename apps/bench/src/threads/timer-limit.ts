/** The longest delay that a timer takes, in milliseconds: 24 days. */
export const LONGEST_TIMER = 2 ** 31 - 1;
