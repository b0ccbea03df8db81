import { FLOOR_STYLE } from "../floor/style.js";
import { ROUNDS_STYLE } from "../pictures/field/style.js";
import { PLAYER_STYLE } from "../pictures/floor-plan/style.js";
import { SHIFT_STYLE } from "../pictures/shift/style.js";
import { PAGE_STYLE } from "./page-style.js";
import { TABLE_STYLE } from "./table-style.js";
import { TOKENS } from "./tokens.js";

/** The style sheet of every page and part. */
export const STYLE = [
  TOKENS,
  PAGE_STYLE,
  TABLE_STYLE,
  FLOOR_STYLE,
  PLAYER_STYLE,
  ROUNDS_STYLE,
  SHIFT_STYLE,
].join("");
