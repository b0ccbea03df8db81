/** In print each sheet starts a new page, and has nothing on it of another guard's. The sizes there are those of paper.ts. */
export const ROTA_STYLE = `
.sheet > h2 { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 1rem; padding-bottom: .4rem; border-bottom: 2px solid var(--ink); font-size: 1.35rem; }
.sheet > h2 span { color: var(--muted); font-size: 1rem; font-weight: 400; }
.sheet > h2 b { color: var(--ink); white-space: nowrap; }
.nights, .long ol { columns: var(--night); column-gap: 1.4em; }
.nights { font-size: .875rem; line-height: 1.3; }
.night { padding-bottom: 1.2em; break-inside: avoid; }
.night h3 { margin: 0 0 .15rem; font-size: 1.1em; }
.night ol { margin: 0; padding: 0; list-style: none; }
.night li { display: grid; grid-template-columns: var(--time) minmax(0, 1fr); padding: .15em 0; border-top: 1px solid var(--rule); break-inside: avoid; overflow-wrap: anywhere; }
.night li > :first-child { color: var(--muted); font-style: normal; font-weight: 400; white-space: nowrap; }
.night .walk { font-style: italic; }
.night :is(.check, .post, .break, .end) { font-weight: 650; }
.night .break { background: var(--target-tint); }
.night .date { color: var(--muted); text-decoration: underline; break-after: avoid; }
.now { border-left: 4px solid var(--leader); }
.now select { width: 100%; max-width: 24rem; margin-bottom: .5rem; padding: .5rem; font: inherit; }
.now dl { margin: 0; }
.now dt { margin-top: .5rem; }
.now dd { color: var(--ink); font-size: 1.125rem; white-space: pre-line; }
.now dd.main { font-size: 1.75rem; font-weight: 650; }
.now dd.main + dd { color: var(--muted); }
@media screen {
  .night [aria-current] { background: var(--leader-tint); outline: 2px solid var(--leader); }
  .long .nights { columns: auto; }
}
@media screen and (width < 40rem) {
  .sheet.of-another { display: none; }
  .nights { font-size: 1rem; }
  .nights, .long ol { columns: auto; }
}
@page { margin: 12mm; }
@media print {
  body { max-width: none; padding: 0; }
  header, footer, .note, .now { display: none; }
  .sheet { margin: 0; padding: 0; border: 0; break-inside: auto; }
  .sheet + .sheet { break-before: page; }
  .sheet > h2 { flex-wrap: nowrap; white-space: nowrap; }
  .sheet > h2 > bdi, .sheet > h2 span bdi { overflow: hidden; text-overflow: ellipsis; }
  .sheet > h2 > bdi { flex: none; max-width: 55%; }
  .sheet > h2 span { display: flex; gap: .75em; min-width: 9em; flex-shrink: 100; }
  .nights { font-size: var(--print-size); line-height: 1.2; }
  .nights, .long ol { columns: var(--print-columns); }
  .long .nights { columns: auto; }
  .long .night { padding: 0; break-inside: auto; }
  .night li { padding: .1em 0; border: 0; box-shadow: 0 .5px var(--rule) inset; }
  .night li > :first-child { color: inherit; }
}`;
