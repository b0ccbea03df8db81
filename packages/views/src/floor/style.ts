/** The style sheet of a floor drawing. Its colours come from `TOKENS`. */
export const FLOOR_STYLE = `
.floor { display: block; margin: auto; text-anchor: middle; fill: var(--ink);
  width: calc(var(--zoom, 1) * min(100%, var(--width) * 1.2px, var(--tallest, 80vh) * var(--width) / var(--height))); }
.floor text, .floor tspan { dominant-baseline: central; }
.floor .line { fill: none; stroke: var(--edge); stroke-width: 4; }
.floor .door .head { fill: var(--muted); }
.floor .entrance { fill: white; stroke: var(--follower); stroke-width: 1.5; stroke-linejoin: round; }
.floor .walls { fill: white; stroke: #7f8a9c; stroke-width: 1.5; }
.floor .target .walls { fill: #fffaea; stroke: #b98900; stroke-width: 3; }
.floor .home .walls { stroke: var(--leader); stroke-width: 3; stroke-dasharray: 6 3; }
.floor .spawn .walls { stroke: var(--follower); stroke-width: 3; stroke-dasharray: 6 3; }
.floor .presence { fill: #3d84ee; fill-opacity: calc(sqrt(var(--shade)) * .55); }
.floor .name { font-weight: 500; }
.floor .name:has(+ .share:not(:empty)) { translate: 0 -6px; }
.floor .share { font-size: 12px; font-weight: 700; fill: #0f3a82; }
.floor .tag rect { fill: #ffdf80; }
.floor .tag text { font-size: 11.5px; fill: #4a3600; }
.floor .of-attacker { --player: var(--follower); }
.floor .of-guard { --player: var(--leader); }
.floor .route .line { stroke: var(--player); }
.floor .route .head, .floor .token > * { fill: var(--player); }
.floor .token > :first-child { stroke: white; stroke-width: 2; }
.floor .token text { fill: white; font-size: 13px; font-weight: 700; }
.floor-legend { display: flex; flex-wrap: wrap; gap: .15rem 1rem; margin: .5rem 0 0; padding: 0; list-style: none; color: var(--muted); font-size: .8125rem; }
.floor-legend li { display: flex; align-items: center; gap: .3rem; }
.floor-legend .floor { flex: none; width: 1.25rem; }
@media (prefers-reduced-motion: no-preference) { .floor .presence, .floor .token, .floor .name { transition: fill-opacity .3s, translate .4s; } }
`;
