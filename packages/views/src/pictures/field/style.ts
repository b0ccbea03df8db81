/** The drawings stand side by side where there is room. */
export const ROUNDS_STYLE = `
.by-round { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr)); gap: 1.5rem 2rem; margin-top: 1rem; }
.by-round figure { display: grid; grid-row: span 2; grid-template-rows: subgrid; row-gap: .25rem; margin: 0; }
.by-round figcaption { font-size: .875rem; }
.by-round .floor { margin-top: 0; }
`;
