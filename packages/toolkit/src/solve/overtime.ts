/** Seconds after a time limit or a stop in which an answer may still be completed. A cut-off comes at twice these. */
export const OVERTIME = { timeLimit: 0.25, stop: 0.5 };
