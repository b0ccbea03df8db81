export { type PageOptions, renderDocument } from "./pages/document.js";
export { solutionPage } from "./pages/solution-page.js";
export { STYLE } from "./pages/style.js";
export { sweepPage } from "./pages/sweep-page.js";
export { Figures } from "./parts/figures.js";
export { Sections } from "./parts/sections.js";
export { Table } from "./parts/table.js";
export { type Picture, pictureOf, type Pictures, pictures } from "./pictures/pictures.js";
