import { isolated } from "./isolated.js";

/** A player's name from a file. A bare number would read as an amount within a sentence, so "2" becomes "player 2". */
export const spokenName = (name: string): string => (/^\d+$/.test(name) ? `player ${name}` : isolated(name));
