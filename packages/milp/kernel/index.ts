// The simplex method for the master LPs of branch-price, in AssemblyScript. src/branch-price/master lays out its memory and calls it.
export { dropVariables, start, takeColumns, takeRows } from "./intake";
export {
  beginDual,
  beginPrimal,
  dualSteps,
  endDual,
  endPrimal,
  isFeasible,
  isOptimal,
  primalSteps,
} from "./phases";
export { refine, writeSolution } from "./solution";
export { addColumns, addRows, clear, keepOnly } from "./table";
