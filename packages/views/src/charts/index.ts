// Line charts. They have an entry of their own, since Observable Plot is large and slow to load.
export { type Chart, type ChartPoint, drawChart, logAxis } from "./chart.js";
export { Plotted } from "./plotted.js";
export { TradeOffPlot } from "./trade-off.js";
