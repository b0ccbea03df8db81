/** The pages' style sheet. Blue is the leader and red the follower; shape or text always says the same. */
export const STYLE = `
:root { --ink: #1c2330; --muted: #535e70; --rule: #d9dee6; --leader: #1d5bbf; --follower: #b93413; color-scheme: light; }
* { box-sizing: border-box; }
body { max-width: 70rem; margin: 0 auto; padding: 1.5rem 1rem; background: #f4f6f9; color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; }
h2, summary { margin: 0 0 .5rem; font-size: 1.125rem; font-weight: 650; }
p { margin: .25rem 0; }
header p, footer, dt, dd, .note, .legend { color: var(--muted); }
footer, dt, dd, .note, .legend { font-size: .875rem; }
section, details, .figures div { padding: 1rem 1.25rem; background: white; border: 1px solid var(--rule); border-radius: .5rem; }
section, details, .figures { margin: 1rem 0; }
summary { margin: 0; cursor: pointer; }
mark { padding: .1rem .4rem; border-radius: .25rem; background: #ffe9a8; }
.divider { margin-top: 2rem; font-size: 1.125rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr)); gap: 1rem; }
dd { margin: 0; }
.figure { color: var(--ink); font-size: 1.5rem; font-weight: 650; }
.defender { color: var(--leader); fill: var(--leader); }
.attacker { color: var(--follower); fill: var(--follower); }

.chart { container-type: inline-size; }
.chart svg { display: block; max-width: 100%; height: auto; }
.chart .narrow { display: none; }
@container (width < 29rem) { .chart .wide { display: none; } .chart .narrow { display: block; } }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35rem .75rem .35rem 0; border-top: 1px solid var(--rule); text-align: left; font-weight: 400; }
thead th { border: 0; color: var(--muted); font-size: .875rem; font-weight: 600; }
th:has(.bar) { width: 14rem; }
.behaviour tbody th { font-weight: 600; }
.behaviour tr:has(th:empty) > * { padding-top: 0; border: 0; }
.numbers tr > * { padding: .2rem .25rem; white-space: nowrap; }
.numbers tr > :not(:first-child) { text-align: right; }
.shaded { display: block; padding: .25rem .5rem; border-radius: .25rem; background: rgb(66 133 244 / calc(var(--shade) * .45)); }
.shaded.loss { background: rgb(230 90 50 / calc(var(--shade) * .45)); }
.bar { display: block; min-width: 6rem; padding: 0 .5rem; border-radius: .25rem; --fill: #a5c6f7;
  background: linear-gradient(to right, var(--fill) calc(var(--share) * 100%), #f0f2f6 0); }
.bar.perceived { --fill: #f7bba6; }

.controls { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1rem; }
.controls label { display: flex; align-items: center; gap: .4rem; }
input { accent-color: var(--leader); }
button { width: 5rem; padding: .35rem; border: 0; border-radius: .35rem; background: var(--leader); color: white; font: inherit; cursor: pointer; }
#round { flex: 1 1 8rem; }
#round-shown { min-width: 5rem; font-weight: 650; }
#zoom-in, #zoom-out { width: 2.2rem; background: #e3e8f0; color: var(--ink); }
#caption { min-height: 1.5em; margin: .5rem 0; }
.view { --tallest: max(22rem, 76vh); max-height: calc(var(--tallest) + 4px); overflow: auto; border: 1px solid var(--rule); border-radius: .35rem; }
#plan { display: block; margin: auto; text-anchor: middle; fill: var(--ink);
  width: calc(var(--zoom, 1) * min(100%, var(--width) * 1.25px, var(--tallest) * var(--width) / var(--height))); }
.door { stroke: #8f9aab; stroke-width: 4; }
.door.one-way { marker-end: url(#one-way); }
#one-way { fill: #8f9aab; }
#onward { fill: var(--follower); }
.step { stroke: var(--follower); stroke-width: 3; stroke-dasharray: 5 5; marker-end: url(#onward); }
.step.walked, .route { stroke: var(--follower); stroke-width: 5; stroke-dasharray: none; }
.shape { fill: white; stroke: #5d6879; stroke-width: 2; stroke-linejoin: round; }
.shape.target { fill: #fff3cd; stroke: #8a6400; stroke-width: 3; }
.shape.spawn { stroke: var(--follower); stroke-width: 3; }
.home { fill: #dbe8fc; stroke: var(--leader); stroke-width: 3; }
.presence { fill: #5c9bf5; fill-opacity: var(--presence, 0); }
.intruder { fill: #fbd9cd; stroke: var(--follower); stroke-width: 2; opacity: 0; }
.attacked .intruder { opacity: 1; }
.number { font-size: 17px; font-weight: 650; }
.number:has(+ .share:empty) { translate: 0 7px; }
.share { font-size: 14px; }
.name, .payoffs { font-size: 13px; text-anchor: start; paint-order: stroke; stroke: white; stroke-width: 5; stroke-linejoin: round; }
.name { font-size: 14px; font-weight: 600; }
.floor-plan:has(#payoffs:not(:checked)) .payoffs { display: none; }
.legend { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin: .75rem 0 0; padding: 0; list-style: none; }
.legend li { display: flex; align-items: center; gap: .35rem; }
.legend svg { width: 1.4rem; }
.legend svg * { stroke-width: 9 !important; }
@media (prefers-reduced-motion: no-preference) { .presence, .intruder { transition: fill-opacity .25s, opacity .25s; } }
@media print { body { background: none; print-color-adjust: exact; } .controls > :not([for], #round-shown) { display: none; } }
`;
