// The simplex method for the master LPs of branch-price. src/branch-price/master allocates its arrays and calls it.
export { bytesNeeded, footprint, heapTop, openHeap, release, tryAllocate } from "../../core/kernels/heap";
export { FIRST_ROW, lp, SPARE_COLUMNS, SPARE_ROWS } from "./lp";
export {
  beginDual,
  beginPrimal,
  DONE,
  dualSteps,
  endDual,
  endPrimal,
  isFeasible,
  isOptimal,
  PIVOTED,
  primalSteps,
} from "./simplex";
export { refine, writeSolution } from "./solution";
export { addColumns, addRows, clear, keepOnly } from "./table";
export { dropVariables, start, takeColumns, takeRows } from "./updates";
