// What reading costs, on logs that the tracer has just written.
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BROWSER, launchBrowser } from '../e2e/helpers/browser.js';
import { CLI, WORK, medians, node, pathOf, show } from './measure.js';
import { writeEveryLine } from './tracing.js';

/** A round trip is four lines. */
function logOf(lines) {
  const file = join(WORK, `${lines}.log`);
  renameSync(writeEveryLine(lines / 4).log, file);
  return file;
}

export async function reading() {
  const [small, large] = [logOf(200_000), logOf(2_000_000)];
  for (const command of ['stats', 'doctor']) {
    const timeOn = (log) => () => node(['--max-old-space-size=200', CLI, command, log]).ms;
    const times = await medians(3, {
      readline: () => node([pathOf('programs/readline.cjs'), large]).ms,
      large: timeOn(large),
      small: timeOn(small),
    });
    show(
      `${command} on 2 million lines in a 200 MB heap`,
      times.large / times.readline,
      `times readline (${Math.round(times.readline)} ms)`,
    );
    show('  against a tenth of the input', times.large / times.small, 'times the time');
  }
}

export async function report() {
  if (!BROWSER) return console.log('No chromium on the PATH, so the report is not measured.');
  const browser = await launchBrowser();
  try {
    const variants = {};
    for (const messages of [1000, 100_000]) {
      const file = join(WORK, `${messages}.html`);
      node([CLI, 'report', logOf(messages * 2), '-o', file]);
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      variants[messages] = () =>
        page.evaluate(async () => {
          const started = performance.now();
          document.getElementById('zoom-all').click();
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          return performance.now() - started;
        });
    }
    const times = await medians(21, variants);
    show(
      'Redrawing the report with 100,000 messages in view',
      times[100_000] / times[1000],
      `times that of 1,000 (${Math.round(times[1000])} ms)`,
    );
  } finally {
    await browser.close();
  }
}
