import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReportData } from './page/report-data';

const BODY = `
<header><h1>IPC trace</h1><p id="extent"></p><p id="run" class="quiet"></p></header>
<p id="notices" role="note" hidden></p>
<section aria-labelledby="findings-title"><h2 id="findings-title">Findings</h2><ol id="findings"></ol><p id="verdict"></p></section>
<section aria-labelledby="signals-title"><h2 id="signals-title">Worst values</h2><div class="wide"><table id="signals"></table></div><p id="not-checked" class="quiet"></p></section>
<section aria-labelledby="status-title"><h2 id="status-title">Processes at the end</h2><div class="wide"><table id="status"></table></div></section>
<section id="sequence" aria-labelledby="sequence-title">
  <h2 id="sequence-title">Sequence</h2>
  <div class="controls">
    <label>Search <input id="action-filter" type="search" size="34" placeholder="an action, a payload, or order:*,-ping"></label>
    <label>Process <select id="process-filter"><option value="">all</option></select></label>
    <button id="zoom-in" type="button">Zoom in</button>
    <button id="zoom-out" type="button">Zoom out</button>
    <button id="zoom-all" type="button">Show all</button>
    <output id="in-view"></output>
  </div>
  <div id="results" hidden><p id="match-count" class="quiet" role="status"></p><ol id="matches" tabindex="-1"></ol></div>
  <div id="lane-pages" class="controls" hidden>
    <button id="lanes-before" type="button">Previous processes</button>
    <button id="lanes-after" type="button">Next processes</button>
    <span id="lane-range" class="quiet"></span>
  </div>
  <canvas id="diagram" tabindex="0" role="application" aria-label="Sequence diagram" aria-describedby="keys"></canvas>
  <p class="legend">
    <span class="delivered">→ delivered</span><span class="unconfirmed">○ unconfirmed</span><span class="failed">✕ dropped</span>
    <span class="failed">◆ lost</span><span class="call">▬ call</span><span class="failed">▭ unanswered call</span>
    <span class="delivered">▯ burst, with its count</span>
    <span class="unconfirmed">▨ blocked</span><span>● born</span><span>■ exited</span><span class="failed">☒ died</span>
  </p>
  <p id="keys" class="quiet">Drag or ← → to pan. Ctrl and wheel, or + −, to zoom; 0 shows all. Click, or ↑ ↓, to select a message. A burst opens on a click or on zoom.</p>
  <dl id="details" aria-live="polite"></dl>
</section>
<section aria-labelledby="charts-title">
  <h2 id="charts-title">Over time</h2>
  <div class="pair"><figure id="traffic"></figure><figure id="delay"></figure></div>
</section>
<section aria-labelledby="plots-title">
  <h2 id="plots-title">Load and memory</h2>
  <p id="plot-legend" class="legend">
    <span class="delivered">━ worker</span><span class="failed">━ worker that differs most</span><span class="quiet">╍ other process</span>
    <span class="unconfirmed">┊ restart</span><span class="failed">┅ limit</span><span class="quiet">Point at a plot for its values.</span>
  </p>
  <p id="no-plots" class="quiet">None in these logs. A heartbeat has them, every 10 s.</p>
  <div id="plots" class="tiles"></div>
</section>
<div class="pair">
  <section aria-labelledby="actions-title">
    <h2 id="actions-title">Actions</h2><div class="wide"><table id="actions"></table></div>
    <p><span id="action-count" class="quiet"></span> <button id="all-actions" type="button">Show more</button></p>
  </section>
  <section aria-labelledby="connections-title"><h2 id="connections-title">Connections per worker</h2><div id="connections"></div></section>
</div>`;

function digest(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** Text from the logs enters the page only as JSON, and the policy lets nothing but our own script and style run. */
export function reportHtml(data: ReportData): string {
  const [script, style] = ['report.js', 'report.css'].map((name) => readFileSync(join(__dirname, name), 'utf8')) as [
    string,
    string,
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>IPC trace</title>
<style>${style}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<main>${BODY}
</main>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c').replaceAll('[egg/', '[egg\\u002f')}</script>
<script>${script}</script>
</html>
`;
}
