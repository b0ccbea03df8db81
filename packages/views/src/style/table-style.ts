/** Below a width, each row of such a table becomes a block of labelled cells, so that no column is out of view. */
const stacked = (table: string, width: string): string => `@container (width < ${width}) {
  ${table}, ${table} tbody { display: block; }
  ${table} thead, ${table} tbody tr > :empty { display: none; }
  ${table} tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(6.1rem, 1fr)); gap: .15rem .25rem; padding: .5rem 0; border-top: 1px solid var(--rule); }
  ${table} tbody tr > * { width: auto; padding: 0; border: 0; font-size: .875rem; text-align: left; }
  ${table} tbody th, ${table} td:not(.number, :has(.bar)) { grid-column: 1 / -1; }
  ${table} tbody th { font-size: 1rem; font-weight: 650; }
  ${table} th[data-label]::before { content: attr(data-label) ": "; }
  ${table} td::before { content: attr(data-label); display: block; color: var(--muted); font-size: .7rem; white-space: normal; }
}`;

/** The style of tables, and of the bars and paths in their cells. */
export const TABLE_STYLE = `
.scroll { overflow-x: auto; container-type: inline-size; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35rem .75rem .35rem 0; border-top: 1px solid var(--rule); text-align: left; font-weight: 400; }
tr > :last-child { padding-right: 0; }
thead th { border: 0; color: var(--muted); font-size: .8125rem; font-weight: 600; vertical-align: bottom; }
tbody th { overflow-wrap: anywhere; min-width: 5rem; }
.trade-off tbody th { overflow-wrap: normal; }
th.number, td.number { text-align: right; }
tbody .number { white-space: nowrap; }
.facts { font-size: .875rem; }
.facts tr:first-child > * { border: 0; }
.facts th { width: 25%; color: var(--muted); vertical-align: top; }
.facts td { overflow-wrap: anywhere; }
.shaded { display: block; padding: .25rem .5rem; border-radius: .25rem; background: rgb(66 133 244 / calc(var(--shade) * .45)); }
.shaded.loss { background: rgb(230 90 50 / calc(var(--shade) * .45)); }
.bar { display: block; min-width: 5rem; padding: 0 .4rem; border-radius: .25rem; text-align: left; white-space: nowrap; --fill: #a5c6f7;
  background: linear-gradient(to right, var(--fill) calc(var(--share) * 100%), #f0f2f6 0); }
.bar.perceived, .bar.risk { --fill: #f7bba6; }
th:has(.bar) { width: 12rem; }
.coverage td:has(.bar) { width: 40%; }

.behaviour td:has(.bar) { width: 30%; }
.grouped td:has(.bar) { width: 18%; }
.behaviour td, .reply td { min-width: 4rem; overflow-wrap: anywhere; }
.grouped tr:has(th:empty) > * { padding-top: 0; border: 0; }
.grouped tr > *, .reply tr > * { vertical-align: baseline; }
.reply td { font-weight: 650; }
.move { display: inline-block; }
.by-leader { color: var(--leader); }
.by-follower { color: var(--follower); }
${stacked(".stacks", "36rem")}
${stacked(".stacks-early", "66rem")}
@container (width < 36rem) {
  th:has(.bar) { width: 5.5rem; }
  .grouped tr { display: flex; flex-wrap: wrap; gap: 0 .5rem; }
  .grouped thead th:first-child, .grouped th:empty { display: none; }
  .grouped tbody th { flex-basis: 100%; padding: .4rem 0 .2rem; font-size: .875rem; }
  .grouped thead th, .grouped td, .grouped td:has(.bar) { flex: 1; padding: 0 0 .3rem; border: 0; }
  .coverage tr { grid-template-columns: minmax(0, 1fr) 45%; align-items: center; padding: .35rem 0; }
  .coverage tbody th { grid-column: 1; font-size: .9375rem; font-weight: 400; }
  .coverage td:has(.bar) { width: auto; }
  .coverage td::before, .coverage td.number { display: none; }
}
`;
