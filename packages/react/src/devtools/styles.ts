/** Lengthens the page by the panel's height, below whatever overflows its body. */
export function roomForPanel(): string {
  const height = 'min(24rem, 60vh)'
  const overflow = Math.max(document.body.scrollHeight - document.body.offsetHeight, 0)
  return `html { scroll-padding-bottom: ${height} }
html::after { content: ''; display: block; height: calc(${overflow}px + ${height}) }`
}

export const STYLES = `
.ld { all: initial; color-scheme: dark; position: fixed; right: 0; bottom: 0; z-index: 2147483000;
  font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; color: #e8e6e1 }
.ld * { box-sizing: border-box }
.ld[data-open=true] { left: 0; height: min(24rem, 60vh); display: flex; flex-direction: column;
  background: #1b1d21; border-top: 1px solid #4a4e57 }
.ld :is(button, input, select) { font: inherit; color: inherit; background: #2b2e35; width: auto;
  border: 1px solid #5b606b; border-radius: 5px; padding: 3px 9px; min-height: 26px }
.ld button { cursor: pointer }
.ld button[aria-pressed=true] { border-color: #f2c06b; color: #f2c06b }
.ld :focus-visible { outline: 2px solid #f2c06b; outline-offset: -1px }
.ld .ld-open { margin: 12px; border-radius: 14px; padding: 5px 12px }
.ld .ld-close { margin-left: auto }
.ld-bar, .ld-actions { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; padding: 6px 10px }
.ld-actions { padding: 0 0 8px }
.ld-split { display: flex; flex: 1; min-height: 0 }
.ld-scroll, .ld-details { flex: 3; min-width: 0; min-height: 0; overflow: auto; padding: 0 10px 10px }
.ld-details { flex: 2; border-left: 1px solid #4a4e57; overflow-wrap: anywhere }
.ld table { width: 100%; border-collapse: collapse; font: inherit; color: inherit }
.ld :is(th, td) { padding: 0 12px 0 0; text-align: left; white-space: nowrap; border: 0 }
.ld th { position: sticky; top: 0; background: #1b1d21; color: #a9adb7; font-weight: 400 }
.ld tr[data-selected=true] { background: #2b2e35 }
.ld .ld-key { background: none; border: 0; padding: 0; min-width: 26px; max-width: 36ch;
  overflow: hidden; text-overflow: ellipsis; text-align: left; color: #9ccbff }
.ld [data-status=fresh] { color: #8fdca4 }
.ld :is([data-status=stale], [data-status=invalidated]) { color: #f2c06b }
.ld :is([data-status=rejected], [data-status=failed]) { color: #ff9d94 }
.ld details > :not(summary) { margin-left: 14px }
.ld summary { cursor: pointer; min-height: 24px }
.ld b { color: #9ccbff; font-weight: 400 }
.ld p { margin: 8px 0 2px; color: #a9adb7 }
.ld-span { display: grid; grid-template-columns: minmax(0, 2fr) 4fr minmax(0, 2fr); gap: 10px }
.ld-span > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.ld-track { position: relative; background: #24272d; margin: 2px 0 }
.ld-track i { position: absolute; inset-block: 0; min-width: 3px; background: #6aaef5 }
.ld-track [data-outcome=storage] { background: #8fdca4 }
.ld-track [data-outcome=failed] { background: #ff9d94 }
.ld-track [data-outcome=aborted] { background: #7c818d }
.ld mark { margin-left: 6px; padding: 0 5px; border-radius: 4px; background: #f2c06b; color: #1b1d21 }
@media (max-width: 700px) {
  .ld-split { flex-direction: column }
  .ld-details { flex: 3; border-left: 0; border-top: 1px solid #4a4e57; padding-top: 8px }
  .ld-span { grid-template-columns: 1fr 1fr; gap: 0 10px }
  .ld-track { grid-column: 1 / -1; order: 1; height: 6px }
}
`
