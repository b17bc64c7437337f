/** `!important` on the host is what outranks the page's own rules, such as those for `*`. */
export const STYLES = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; margin: 0; }
[hidden], .warning:empty { display: none; }
:focus-visible { outline: 2px solid #5fe08a; outline-offset: 1px; }

section, .overlay {
  position: fixed; z-index: 2147483647; direction: ltr;
  font: 12px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
section {
  right: 12px; bottom: 12px; display: flex; flex-direction: column;
  width: min(340px, 100vw - 24px); max-height: min(440px, 50vh); overflow: hidden;
  border: 1px solid #3a3e4d; border-radius: 12px; box-shadow: 0 8px 32px #0008;
  background: #14161d; color: #b4b8c6; color-scheme: dark;
}
header, p { display: flex; align-items: center; gap: 6px; }
header { padding: 8px 12px; }
header span, .triggers { flex: 1; }
b { color: #5fe08a; }
ul { padding: 0; overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin; }
li { display: grid; grid-template-columns: 100%; gap: 4px; padding: 6px 12px 10px; border-top: 1px solid #2a2d39; }
li:hover, li:has([aria-pressed="true"]) { background: #1d202b; }

button {
  min-height: 24px; padding: 0 8px; border: 0; border-radius: 6px;
  background: #2a2d39; color: #f4f1ea; font: inherit; cursor: pointer;
}
button:hover { background: #3a3e4d; }
input { flex: 1; min-width: 0; height: 24px; accent-color: #5fe08a; }
.name { margin-left: -8px; background: none; font-size: 13px; font-weight: 600; text-align: left; overflow-wrap: anywhere; }
.name[aria-pressed="true"] { color: #5fe08a; text-decoration: underline; }
.state { white-space: nowrap; }
.play { width: 52px; }
.percent { width: 34px; text-align: right; }
.warning { color: #ffbb5c; }

.overlay { inset: 0; overflow: hidden; pointer-events: none; }
.overlay div { position: absolute; white-space: nowrap; }
.box { outline: 2px solid #3d9bff; background: #3d9bff26; }
.start { outline: 1px dashed #12813c; }
.end { outline: 1px dashed #d92d20; }
.start, .end { color: #fff; text-indent: 8px; }
.start::first-line { background: #12813c; }
.end::first-line { background: #d92d20; }

@media print { section, .overlay { display: none; } }
`;
