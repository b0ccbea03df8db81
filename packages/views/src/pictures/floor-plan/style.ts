/** The style of the player, the risks and the timelines. */
export const PLAYER_STYLE = `
.floor-plan { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; margin: 1rem 0; container-type: inline-size; }
.floor-plan > *, .overview > section { margin: 0; }
.overview { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
@container (width > 54rem) {
  .abreast { grid-template-columns: minmax(0, 4fr) minmax(0, 3fr); }
  .abreast:has(.expected) { grid-template-rows: auto 1fr; }
  .abreast > .stage { grid-area: 1 / 1 / -1; }
}
.controls { display: flex; align-items: center; gap: .5rem; }
.controls h2 { flex: 1; margin: 0; }
.zoom-in, .zoom-out { width: 2rem; }
.play { flex: none; width: 4.5rem; }
.controls input { flex: 1; min-width: 0; }
.when { min-width: 6.75rem; font-weight: 650; text-align: right; white-space: nowrap; }
.caption { min-height: 3em; margin: .5rem 0 .25rem; font-size: .9375rem; }
.menus label { flex: 1; min-width: 0; color: var(--muted); font-size: .8125rem; }
.menus select { display: block; width: 100%; padding: .35rem; border: 1px solid var(--edge); border-radius: .35rem; background: white; color: var(--ink); font: inherit; font-size: .9375rem; }
.view { --tallest: max(34rem, 75vh); max-height: calc(var(--tallest) + 4px); margin: .25rem -.5rem .5rem; overflow: auto; }
.step.ahead { opacity: .45; }

.risks { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr)); gap: 0 2rem; margin: .5rem 0 0; padding: 0; list-style: none; }
.risks li { display: grid; grid-template-columns: minmax(0, 1fr) 6.5rem; align-items: center; align-content: start; gap: .3rem .75rem; padding: .65rem 0; border-top: 1px solid var(--rule); }
.risks li > p { grid-column: 1 / -1; }
.risks strong { margin-right: .25rem; }
.risks div .note, .time { white-space: nowrap; }
.way-in { display: flow-root; margin: 0; font-size: .875rem; }
.way-in button { float: right; margin-left: .75rem; }
.time { margin-right: .25rem; color: var(--muted); }

.patrols { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, max(14rem, 1.5rem + var(--guards) * 8.5rem)), 1fr)); gap: 1rem 1.25rem; margin-top: .75rem; }
@container (width < 36rem) {
  section > .patrols:has(.patrol + .patrol) { grid: auto / auto-flow min(88%, 1.5rem + var(--guards) * 11rem); gap: 1rem; overflow-x: auto; scroll-snap-type: x proximity; }
}
.patrol { scroll-snap-align: start; break-inside: avoid; }
.patrol h3 { display: flex; align-items: center; justify-content: space-between; gap: .25rem; margin: 0; font-size: .9375rem; font-weight: 400; }
.timeline { max-width: calc(3rem + var(--guards) * 15rem); min-width: calc(3rem + var(--guards) * var(--column)); table-layout: fixed; border-collapse: separate; border-spacing: 2px; font-size: .8125rem; line-height: 1.25; }
.timeline tr > * { padding: .1rem .35rem; border: 0; vertical-align: top; }
.timeline thead th { padding-right: 0; font-size: .75rem; }
.timeline thead td { width: calc(var(--letters) * 1ch); padding: 0; }
.timeline tbody th { position: sticky; left: 0; min-width: 0; background: white; padding-inline: 0; color: var(--muted); font-size: .75rem; white-space: nowrap; }
.timeline tbody td { border-radius: .25rem; background: var(--leader-tint); overflow-wrap: anywhere; }
.timeline tbody .target { background: var(--target-tint); }
@media print { .menus, .controls > :not(h2), .caption { display: none; } .view { max-height: none; } .view .floor { --zoom: 1 !important; } }
`;
