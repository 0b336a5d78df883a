import { COLORS } from './colors.ts';

/** The overlay's looks. A constructed sheet needs no exception in a page's content security policy. */
export function styleSheet(): CSSStyleSheet {
  const { text, faint, line, playing, ready, refused, accent } = COLORS;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
:host { all: initial; position: fixed; inset: 0; z-index: 1000; overflow: hidden; pointer-events: none;
  container-type: size; color: ${text}; color-scheme: dark; font: 12px/1.4 system-ui, sans-serif; }
:host([data-surefoot-overlay=parent]) { position: absolute; }
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
ul, ol, dl, dd, p, h2, h3 { margin: 0; padding: 0; list-style: none; }
:focus-visible, .lanes:has(:focus-visible) { outline: 2px solid ${accent}; outline-offset: -2px; }
button:not([class^=tp-]) { min-width: 26px; min-height: 24px; padding: 0 8px; border: 0; border-radius: 4px;
  background: #2a3245; color: inherit; font: inherit; white-space: nowrap; cursor: pointer; touch-action: manipulation; }
button:not([class^=tp-]):hover:enabled { background: #39445e; }
button:not([class^=tp-]):disabled { color: ${faint}; cursor: default; }
.workbench button:is([aria-pressed=true], [data-paused=true]):enabled { background: ${accent}; color: #1a1505; font-weight: 600; }
.opener { position: absolute; top: 8px; right: 8px; opacity: .85; pointer-events: auto; }
.joined, .buttons, .chips, .controls, header { display: flex; align-items: center; gap: 4px; }
.joined { gap: 1px; }
.buttons, .chips, .controls { flex-wrap: wrap; }
.faint, .node, .tick, dt, h2, h3 { color: ${faint}; }
.subject { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.name { font-weight: 600; }

.workbench { position: absolute; inset: 0; display: grid; grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 300px; }
.scene { position: absolute; }
.side, .timeline { position: relative; min-height: 0; background: #11151ffc; pointer-events: auto; }
.side { grid-area: 1 / 2 / 3 / 3; display: flex; flex-direction: column; border-left: 1px solid ${line}; }
.side > header { padding: 6px 10px; font-size: 13px; }
nav { display: flex; padding: 0 10px; border-bottom: 1px solid ${line}; }
.side nav button { flex: 1; border-radius: 0; background: none; color: ${faint}; }
.workbench .side nav button[aria-pressed=true] { background: none; color: ${text}; box-shadow: 0 2px ${accent}; }
.pages { flex: 1; min-height: 0; padding: 8px 10px; overflow: hidden auto; overscroll-behavior: contain; }
h2 { margin: 8px 0 2px; font-size: 10px; letter-spacing: .08em; text-transform: uppercase; }
h3 { font: inherit; line-height: 22px; }
dl, .switches { display: grid; grid-template-columns: 62px minmax(0, 1fr); }
dd { font-family: ui-monospace, monospace; font-size: 11px; line-height: 17px; white-space: pre; }
.lamp { margin-right: 4px; padding: 0 6px; border-radius: 8px; color: ${faint}; font-family: system-ui, sans-serif; }
.lamp[data-on=true] { background: ${playing}; color: #06200f; font-weight: 600; }
.switches { margin-top: 4px; }
.switches .chips button { min-height: 22px; max-width: 100%; overflow: hidden; text-overflow: ellipsis; }

.requests li { display: flex; gap: 6px; padding: 1px 4px; border-radius: 3px; }
.requests li::before { content: '○'; width: 10px; flex: none; color: ${ready}; }
.requests .subject { flex: 0 0 auto; max-width: 60%; }
.requests .status { flex: 1; overflow: hidden; text-align: right; text-overflow: ellipsis; white-space: nowrap; color: ${ready}; }
.requests [data-state=playing] { background: ${playing}26; }
.requests [data-state=playing]::before { content: '●'; color: ${playing}; }
.requests [data-state=playing] .status { color: ${playing}; }
.requests [data-state=cannot]::before { content: '✕'; color: ${refused}; }
.requests [data-state=cannot] .status { color: ${faint}; }
.side .log li button { display: flex; align-items: center; gap: 6px; width: 100%; min-height: 19px; padding: 0 4px;
  background: none; color: inherit; text-align: left; }
.side .log li button:is(:hover:enabled, [aria-current=true]) { background: ${refused}2e; }
.log:empty::after { content: 'No requests in the last ten seconds.'; color: ${faint}; }
.log .tick { min-width: 26px; font-size: 10px; font-variant-numeric: tabular-nums; }
.log .status { color: ${playing}; }
.log [data-outcome=updated] .status { color: ${faint}; }
.log [data-outcome=refused] .status { color: ${refused}; text-decoration: underline dotted; }
.log [data-future=true] { opacity: .45; }
.refusal { display: grid; gap: 6px; flex: none; max-height: 60%; padding: 8px 10px; overflow: auto; overflow-wrap: anywhere;
  grid-template-columns: minmax(0, 1fr); border-top: 2px solid ${refused}; background: #ff858514; }
.rules { display: flex; gap: 2px; }
.rules li { flex: auto; padding: 1px 4px; background: #ffffff10; color: ${faint}; text-align: center; }
.rules [data-verdict=passed] { color: ${playing}; }
.rules [data-verdict=failed] { background: ${refused}; color: #2a0808; font-weight: 600; }
.message:not(:empty) { flex: none; max-height: 40%; padding: 6px 10px; overflow: auto; overflow-wrap: anywhere; border-top: 1px solid ${line}; }
.message[data-error=true] { color: ${refused}; }
.key { margin-bottom: 8px; }
.key label { display: flex; align-items: center; gap: 8px; min-height: 26px; cursor: pointer; accent-color: ${accent}; }
.key i { width: 16px; height: 3px; }
.tune > .buttons { position: sticky; top: -8px; z-index: 1; margin: -8px -10px 0; padding: 8px 10px; background: #11151ffa; }
.tune .pane { margin: 0 -6px; --tp-base-background-color: transparent; --tp-base-shadow-color: transparent;
  --tp-base-font-family: system-ui, sans-serif; --tp-blade-value-width: 140px; --tp-label-foreground-color: ${text};
  --tp-container-background-color: #232a3b; --tp-container-foreground-color: ${text}; --tp-input-foreground-color: ${text}; }
.tune [data-changed=true] { --lbl-fg: ${accent}; }

.timeline { grid-area: 2 / 1; border-top: 1px solid ${line}; }
.controls { gap: 4px 10px; padding: 6px 8px 4px; }
.controls .pause { width: 70px; }
.clock { flex: 1; color: ${faint}; font-variant-numeric: tabular-nums; white-space: nowrap; }
.lanes { position: relative; max-height: 26cqh; overflow: hidden auto; }
.lanes canvas { display: block; width: 100%; cursor: ew-resize; touch-action: pan-y; }
.lanes input { position: absolute; opacity: 0; pointer-events: none; }

[data-folded=true] :is(.timeline, .side > :not(header), .side > header > :not(.fold, .close)) { display: none; }
[data-folded=true] .side { position: absolute; grid-area: auto; top: 0; right: 0; border: 0; border-radius: 0 0 0 6px; }

@container (max-width: 620px) {
  .workbench { grid-template: minmax(0, 1fr) auto 36cqh / minmax(0, 1fr); }
  .side { grid-area: 3 / 1; border-left: 0; border-top: 1px solid ${line}; }
  .lanes { max-height: 12cqh; }
  .tune > .buttons { position: static; }
}
@media (pointer: coarse) {
  button:not([class^=tp-]), .switches .chips button, .side .log li button, .key label { min-height: 32px; }
  button:not([class^=tp-]) { min-width: 32px; }
}`);
  return sheet;
}
