/** The style of a page's text, cards, figures and charts. */
export const PAGE_STYLE = `
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem clamp(.5rem, 2vw, 1rem); background: var(--ground); color: var(--ink);
  font: 1rem/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
h1 { margin: 0; font-size: clamp(1.35rem, 4vw, 1.75rem); line-height: 1.2; }
h2, summary { margin: 0 0 .5rem; font-size: 1.0625rem; font-weight: 650; line-height: 1.3; }
p { margin: .25rem 0; }
pre { margin: .5rem 0 0; padding: .5rem; border-radius: .25rem; background: var(--ground); white-space: pre-wrap; }
header p, footer, dt, dd, small, .note { color: var(--muted); }
header p, footer, dt, dd, .note { font-size: .875rem; }
section, details, .figures div, .verdict { padding: .875rem clamp(.75rem, 2vw, 1.25rem); background: white; border: 1px solid var(--rule); border-radius: var(--radius); }
section, details, .figures, .verdict { margin: 1rem 0; }
summary { margin: 0; font-size: .9375rem; cursor: pointer; }
details[open] > summary { margin-bottom: .5rem; }
details.more { margin: .5rem 0 0; padding: .6rem 0 0; border-width: 1px 0 0; border-radius: 0; }
.more > summary { color: var(--leader); font-weight: 400; }
.warning { padding-block: .6rem; background: var(--target-tint); border-color: #e6c866; }
.warning summary span { font-weight: 400; }
.verdict { border-left: 4px solid var(--good); font-size: 1.125rem; font-weight: 650; }
.expected { border-left: 4px solid var(--follower); }
.expected h2 { margin: 0; }
mark { padding: .1rem .4rem; border-radius: .25rem; background: #ffe9a8; white-space: nowrap; }
mark.attacker { background: var(--follower-tint); font-size: .8125rem; font-weight: 400; }
.divider { margin: 2rem 0 .75rem; font-size: 1.125rem; }
.defender { color: var(--leader); fill: var(--leader); }
.attacker { color: var(--follower); fill: var(--follower); }
input { accent-color: var(--leader); }
button { padding: .35rem .6rem; border: 0; border-radius: .35rem; background: var(--leader); color: white; font: inherit; cursor: pointer; }
button.quiet { flex: none; padding: .2rem .5rem; background: var(--leader-tint); color: var(--leader); font-size: .8125rem; }

.figures { display: flex; flex-wrap: wrap; gap: clamp(.5rem, 1.5vw, 1rem); }
.figures div { flex: 1 1 max(9.5rem, 20%); container-type: inline-size; }
dd { margin: 0; line-height: 1.3; }
.figure { margin: .1rem 0; color: var(--ink); font-size: min(1.75rem, 138cqi / var(--letters)); font-weight: 650; white-space: nowrap; }

.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 30rem), 1fr)); gap: 1.5rem 2rem; }
.scroll + .charts { margin-top: 1rem; }
.chart { container-type: inline-size; }
.chart svg { display: block; max-width: 100%; height: auto; }
.chart .narrow { display: none; }
@container (width < 29rem) { .chart .wide { display: none; } .chart .narrow { display: block; } }
@media print { body { background: none; print-color-adjust: exact; } button { display: none; } section { break-inside: avoid; } }
`;
