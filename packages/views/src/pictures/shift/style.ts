/** The style of a shift's heat map, story and options. On a phone, a target's name stands above its cells. */
export const SHIFT_STYLE = `
.heat-map { margin-top: .5rem; table-layout: fixed; border-collapse: separate; border-spacing: 2px; }
.heat-map tr > * { padding: .3rem 0; border: 0; font-size: .875rem; text-align: center; white-space: nowrap; }
.heat-map tr > :first-child { width: 15rem; text-align: left; white-space: normal; }
.heat-map thead th { font-size: .8125rem; }
.heat-map small { white-space: nowrap; }
.heat { border-radius: .2rem; background: color-mix(in srgb, #ec7440 calc(var(--shade) * 100%), #fdf3ee); }
@container (width < 44rem) {
  .heat-map, .heat-map thead, .heat-map tbody { display: block; }
  .heat-map tr { display: grid; grid-template-columns: repeat(var(--periods), minmax(0, 1fr)); gap: 0 2px; }
  .heat-map tr > * { font-size: .75rem; }
  .heat-map thead th { font-size: .6875rem; font-weight: 400; }
  .heat-map thead tr > :first-child { display: none; }
  .heat-map tbody tr > :first-child { grid-column: 1 / -1; width: auto; padding-bottom: .1rem; font-size: .875rem; }
  .heat-map.crowded td { font-size: .625rem; }
  .heat-map.crowded thead th:nth-child(odd) { visibility: hidden; }
}
.story .facts { font-size: .9375rem; }
.story .facts th { width: 5rem; min-width: 0; white-space: nowrap; }
.shift-map .floor { --tallest: 200vh; min-width: calc(var(--width) * .6px); margin: .5rem auto; }
@media print { .shift-map .floor { --tallest: 24cm; min-width: 0; } }
.case .verdict p { font-size: 1rem; font-weight: 400; }
.cost-bars { margin: 0 0 .5rem; }
.cost-bars div { display: grid; grid-template-columns: 16rem minmax(0, 1fr); align-items: center; gap: 0 1rem; padding: .2rem 0; --fill: var(--leader); }
.cost-bars .today { --fill: #7f8a9c; }
.cost-bars .base { --fill: var(--ink); }
.cost-bars dt, .cost-bars dd { color: var(--ink); }
.cost-bars dd { display: flex; align-items: center; gap: .5rem; font-weight: 650; white-space: nowrap; --full: calc(100% - 5.5rem); }
.cost-bars span { flex: none; width: calc(var(--share) * var(--full)); height: 1.25rem; background: var(--fill); }
.cost-bars .option span { width: calc(max(var(--share), var(--base)) * var(--full));
  background: linear-gradient(to right, var(--fill) calc(100% * var(--share) / max(var(--share), var(--base), .0001)), #cfe0fa 0); }
@media screen and (width < 40rem) { .cost-bars div { grid-template-columns: minmax(0, 1fr); } }
@media print { .case section, .case .verdict { margin: .5rem 0; } .case td, .case th { padding-block: .2rem; font-size: .875rem; } }
`;
