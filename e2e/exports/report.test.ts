import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BROWSER, launchBrowser } from '../helpers/browser.js';
import { cli, folder, rows, textOf, trace } from '../helpers/run.ts';
import { SAMPLE } from '../helpers/sample.ts';

const isSkipped = !BROWSER && !process.env.REQUIRE_BROWSER;
if (isSkipped)
  process.stderr.write('\nNo chromium on the PATH, so the tests of the report in a browser are skipped.\n');

async function writeReport(log, ...flags) {
  const file = join(folder(), 'report.html');
  const { code, stderr } = await cli(['report', log, '-o', file, ...flags]);
  expect(code, stderr).toBe(0);
  return file;
}

test('--no-payloads leaves them out of the file', async () => {
  expect(textOf(await writeReport(SAMPLE))).toContain('绿茶');
  expect(textOf(await writeReport(SAMPLE, '--no-payloads'))).not.toContain('绿茶');
});

describe.skipIf(isSkipped)('in Chromium', () => {
  let browser;
  let sample;
  beforeAll(async () => {
    [browser, sample] = await Promise.all([launchBrowser(), writeReport(SAMPLE)]);
  });
  afterAll(() => browser?.close());

  /** Any error, and any request besides the file itself, fails the test. */
  async function open(file, options) {
    const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 }, ...options });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.url().endsWith('/report.html') || problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(pathToFileURL(file).href);
    const text = async (selector) => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return page.innerText(selector);
    };
    return { page, text };
  }

  test('findings come first, and each jumps to its moment', async () => {
    const { page, text } = await open(sample);
    expect(await page.locator('h2').first().innerText()).toBe('Findings');
    expect(await page.locator('#findings h3').allInnerTexts()).toEqual(
      (await rows('doctor', SAMPLE)).map((row) => row.kind),
    );
    const whole = await text('#in-view');
    await page.locator('#findings li', { hasText: 'worker-died' }).getByRole('button').click();
    expect(await text('#details')).toContain('crash, from master');
    expect(await text('#in-view')).not.toBe(whole);
    await page.locator('#findings li', { hasText: 'stalled' }).getByRole('button').click();
    expect(await text('#details')).toMatch(/\nrender, from master/);
    expect(await page.locator('#traffic .bar, #delay .bar').count()).toBeGreaterThan(4);
    expect(await text('#connections')).toMatch(/1 \(100%\)[^]*0 \(0%\)/);
  });

  test('works by keyboard alone', async () => {
    const { page, text } = await open(sample);
    const tabTo = async (id) => {
      for (let count = 0; count < 20 && (await page.evaluate(() => document.activeElement.id)) !== id; count++)
        await page.keyboard.press('Tab');
    };
    await tabTo('action-filter');
    await page.keyboard.type('order');
    await tabTo('diagram');
    await page.keyboard.press('ArrowDown');
    expect(await text('#details')).toMatch(/order:new[^]*delivered after[^]*绿茶[^]*format-1\.txt:\d+/);
    const views = [];
    for (const key of ['0', '+', 'ArrowRight', '-', '0']) {
      await page.keyboard.press(key);
      views.push(await text('#in-view'));
    }
    expect([new Set(views.slice(0, 3)).size, views[4]]).toEqual([3, views[0]]);
    expect(views[0]).toMatch(/^1 message /);
  });

  test('works by pointer, and filters by process', async () => {
    const { page, text } = await open(sample);
    await page.fill('#action-filter', 'after:render');
    await page.locator('#diagram').scrollIntoViewIfNeeded();
    const box = await page.locator('#diagram').boundingBox();
    // The one arrow slants across most of the page, between the first two lanes.
    const [x, y] = [box.x + box.width * 0.58, box.y + 116];
    await text('#in-view');
    await page.mouse.click(x, y);
    expect(await text('#details')).toContain('delivered after 1.2');
    await page.mouse.wheel(0, -400);
    const whole = /in 1\.\d+ s from/;
    await expect.poll(() => text('#in-view')).not.toMatch(whole);
    const zoomed = await text('#in-view');
    await page.mouse.down();
    await page.mouse.move(x - 200, y);
    await page.mouse.up();
    expect(await text('#in-view')).not.toBe(zoomed);
    await page.selectOption('#process-filter', { index: 3 });
    expect(await text('#in-view')).toMatch(/^0 messages/);
  });

  test('a burst is one counted mark that opens on a click, and no text covers another', async () => {
    const { page, text } = await open(sample);
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (label, x, y, ...rest) {
        globalThis.written.push({ label, x, y, width: Math.min(this.measureText(label).width, rest[0] ?? Infinity) });
        fillText.call(this, label, x, y, ...rest);
      };
    });
    async function textsAfter(action) {
      await page.evaluate(() => (globalThis.written = []));
      await action();
      await text('#in-view');
      const all = await page.evaluate(() => globalThis.written);
      const covers = (a, b) => a !== b && Math.abs(a.y - b.y) < 11 && a.x < b.x + b.width && b.x < a.x + a.width;
      expect(all.filter((a) => all.some((b) => covers(a, b)))).toEqual([]);
      return all;
    }
    await textsAfter(() => page.fill('#action-filter', 'tick'));
    const [mark] = (await textsAfter(() => page.click('#zoom-all'))).filter(({ label }) => /^×\d+ tick/.test(label));
    const opened = await textsAfter(() => page.click('#diagram', { position: { x: mark.x - 4, y: mark.y } }));
    expect(opened.map(({ label }) => label)).toContain('tick');
    await textsAfter(() => page.fill('#action-filter', ''));
    for (let step = 0; step < 8; step++) await textsAfter(() => page.click('#zoom-out'));
  });

  test('shows an ongoing finding with its location and stack, and the memory of each process', async () => {
    const line = (body, second) =>
      `[egg/cluster/ipc] [app#2] event=${body} ipc=1 ch=r.1 pids=2 t=${1.7e9 + second}.000000\n`;
    const alive = [1, 2, 3].map((step) =>
      line(`alive every=10000 heap=${step * 2 ** 20} limit=${2 ** 30} rss=${2 ** 26}`, step * 10),
    );
    const log =
      alive.join('') + line('blocking ms=3000 at1=hash@/app/node_modules/x/a.js:1:1 at2=logIn@/app/user.js:7:3', 34);
    const { page, text } = await open(await writeReport(folder({ 'a.log': log })));
    expect(await text('#findings')).toMatch(/ongoing[^]*2023-11-14[^]*Where: logIn \(\/app\/user\.js:7:3\)[^]*hash \(/);
    expect(await text('#memory')).toMatch(/app#2\nheap 3\.0 MiB of 1\.0 GiB, RSS 64\.0 MiB/);
    expect((await page.getAttribute('#memory .heap', 'points')).split(' ')).toHaveLength(4);
  });

  test('follows the light and the dark scheme', async () => {
    const { page } = await open(sample);
    const look = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)));
      return page.evaluate(() => [
        getComputedStyle(document.body).backgroundColor,
        document.querySelector('canvas').toDataURL(),
      ]);
    };
    const [light, dark] = [await look('light'), await look('dark')];
    expect([light[0] === dark[0], light[1] === dark[1]]).toEqual([false, false]);
  });

  test('markup in a log stays text', async () => {
    const markup = '</script><img src=x onerror=alert(1)><!--<script>';
    const { log } = await trace(
      {
        main({ fork, input }) {
          fork().send({ action: input, data: { [input]: new Set([input]) } });
        },
        async child({ take }) {
          await take(process);
        },
      },
      { input: markup },
    );
    const { page, text } = await open(await writeReport(log));
    await page.locator('#findings button').click();
    for (const part of ['#findings', '#details', '#actions']) expect(await text(part)).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('holds 100,000 messages, and above its limit keeps what is around the findings', async () => {
    const line = (direction, body, ids, micros) =>
      `[egg/cluster/ipc] [${direction}] ${body} ipc=1 ch=r.1 pids=${ids} t=${(1.7e9 + micros / 1e6).toFixed(6)}\n`;
    const lines = Array.from({ length: 100_000 }, (_, index) => {
      const body = `action=job:${index % 7} data={"n":${index}}`;
      const mangled =
        index === 20_000 ? line('master~app#2', 'event=mangled name=job type=Map path=data', '1/2', index * 1000) : '';
      return (
        line('master->app#2', body, `1/2 n=${index + 1}`, index * 1000) +
        line('app#2<-master', body, `2/1 n=${index + 1}`, index * 1000 + 90) +
        mangled
      );
    });
    const dir = folder({ 'big.log': lines.join('') });
    const [whole, capped] = await Promise.all([writeReport(dir), writeReport(dir, '--max-messages', '1000')]);

    const all = await open(whole);
    expect(await all.text('#in-view')).toMatch(/^100,000 messages/);
    await all.page.fill('#action-filter', 'job:6');
    expect(await all.text('#in-view')).toMatch(/^14,285 messages/);

    const part = await open(capped);
    expect(await part.text('#notices')).toMatch(/100,000 messages.*keeps the 1,000 around the findings/);
    await part.page.locator('#findings button').click();
    expect(await part.text('#details')).toContain('{"n":20000}');
    expect(await part.text('#actions')).toContain('14,285');
  });
});
