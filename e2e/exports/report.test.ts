import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { LOAD, linesOf } from '../../packages/analysis/test/tester.ts';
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

/** The log is in the short form of the rule tester, but begins at 2023-11-14T22:13:20Z. */
function reportOf(log, ...flags) {
  const text = `${linesOf(log).join('\n')}\n`.replaceAll(' t=18', ' t=17');
  return writeReport(folder({ 'a.log': text }), ...flags);
}

test('the lane of a master covers only its own run', async () => {
  const beats = (run, seconds) => `${seconds} ${run}:master ${LOAD.replace('up=600000', 'up=5000')}`;
  const page = textOf(await reportOf(`${beats('old', 0)}\n${beats('new', 100)}`));
  expect(JSON.parse(/type="application\/json">(.*)<\/script>/.exec(page)[1]).lanes).toMatchObject([
    { born: null, ended: 0, ending: 'log ends' },
    { born: 95e6, ended: null },
  ]);
});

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
    expect(await text('#status')).toMatch(/master\sexited with code 0 at /);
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
    expect(await text('#plots')).toMatch(
      /^Heap up to 3\.0 MiB, in app#2\. The lowest limit is 1\.0 GiB[^]*RSS up to 64\.0 MiB/,
    );
    expect((await page.getAttribute('#plots .worker', 'd')).split(' ')).toHaveLength(3);
  });

  test('--since does not move the start of a finding, --tz applies to all text, and nothing is "ago"', async () => {
    const beats = [10, 20, 30, 40].map((second) => `${second} master ${LOAD} outages=${second * 1000 - 5000}:::::80`);
    const { text } = await open(await reportOf(beats.join('\n'), '--since', '15s', '--tz', 'Asia/Shanghai'));
    const all = await text('main');
    expect(await text('#findings button')).toBe('Show 2023-11-15 06:13:25.000+08:00');
    expect(await text('#findings')).toContain('since 2023-11-15 06:13:25.000+08:00');
    expect(all).toContain('The logs end at 2023-11-15 06:14:00.000+08:00, while');
    expect(all).not.toMatch(/\dZ| ago/);
  });

  /** The texts that the diagram draws after `action`. */
  async function drawnAfter(page, action) {
    await page.evaluate(() => {
      globalThis.drawn = [];
      CanvasRenderingContext2D.prototype.fillText = (label) => globalThis.drawn.push(label);
    });
    await action();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.evaluate(() => globalThis.drawn);
  }

  test('with three hosts, each process is labelled with its host and its run', async () => {
    const run = (id, host, second) =>
      `${second} ${id}:master ${LOAD.replace('host=a', `host=${host}`)} version=1.${second} cpu=0.1`;
    const runs = [run('x', 'web-10', 1), run('y', 'web-2', 1), run('z', 'web-1', 2), run('w', 'web-1', 1)];
    const { page } = await open(await reportOf(runs.join('\n')));
    const origins = ['web-1, run 1 (1.1)', 'web-1, run 2 (1.2)', 'web-2', 'web-10'];
    expect(await page.locator('#process-filter option').allInnerTexts()).toEqual([
      'all',
      ...origins.map((origin) => `master · ${origin}`),
    ]);
    expect(await drawnAfter(page, () => page.click('#zoom-all'))).toEqual(expect.arrayContaining(origins));
  });

  const PIDS = Array.from({ length: 64 }, (_, index) => 100 + index);
  const CROWD = PIDS.map(
    (pid) => `0 master~app#${pid} fork\n10,20,30 app#${pid} ${LOAD} cpu=${pid === 160 ? 0.9 : 0.1}
      15 master->app#${pid} job n=1\n15.001 app#${pid}<-master job n=1`,
  ).join('\n');

  test('each of 64 workers can be drawn, with its master', async () => {
    const { page, text } = await open(await reportOf(`${CROWD}\n25 app#163 uncaught error=TypeError`));
    const namesAfter = async (action) =>
      (await drawnAfter(page, action)).filter((label) => /^(?:app#|master)/.test(label));
    const pages = [];
    for (const button of ['#zoom-all', '#lanes-after', '#lanes-after'])
      pages.push(await namesAfter(() => page.click(button)));
    expect(pages.map((names) => names[0])).toEqual(['master', 'master', 'master']);
    expect(pages.flatMap((names) => names.slice(1))).toEqual(PIDS.map((pid) => `app#${pid}`));
    expect([await text('#lane-range'), await page.isDisabled('#lanes-after')]).toEqual([
      'Processes 49 to 65 of 65 in this period',
      true,
    ]);
    await page.click('#lanes-before');
    expect(await namesAfter(() => page.click('#findings li:has-text("uncaught-error") button'))).toContain('app#163');
    expect(await namesAfter(() => page.selectOption('#process-filter', 'app#150'))).toEqual(['master', 'app#150']);
  });

  test('the search covers payloads and patterns, lists matches outside the view, and Enter goes to the next', async () => {
    const line = (action, data, n) =>
      `[egg/cluster/ipc] [master->app#2] action=${action} data=${data} ipc=1 ch=r.1 pids=1/2 n=${n} t=${1.7e9 + n * 10}.000000\n`;
    const log =
      line('order:new', '{"id":"ORD-77"}', 1) + line('ping', '1', 2) + line('order:paid', '{"id":"ORD-77"}', 3);
    const { page, text } = await open(await writeReport(folder({ 'a.log': log })));
    async function matchesOf(query) {
      await page.fill('#action-filter', query);
      await text('#matches');
      return page.locator('#matches b').allInnerTexts();
    }
    for (let step = 0; step < 3; step++) await page.click('#zoom-in');
    expect(await matchesOf('order:*,-order:new')).toEqual(['order:paid']);
    expect(await matchesOf('-order:*')).toEqual(['ping']);
    expect(await matchesOf('ord-77')).toEqual(['order:new', 'order:paid']);
    expect(await text('#in-view')).toMatch(/^0 messages/);
    for (const [key, action] of [
      ['Enter', 'new'],
      ['Enter', 'paid'],
      ['Enter', 'new'],
      ['Shift+Enter', 'paid'],
    ]) {
      await page.press('#action-filter', key);
      expect([await text('#details'), await text('#in-view')]).toEqual([
        expect.stringContaining(`order:${action}, from`),
        expect.stringMatching(/^1 message /),
      ]);
    }
    await page.locator('#matches button').first().click();
    expect(await text('#match-count')).toMatch(/^Match 1 of 2\./);
  });

  test('Show on a crash selects the last message that the worker received', async () => {
    const others = Array.from({ length: 20 }, (_, index) => `2.${index + 10} master->app#3 job n=${index + 1}`);
    const { page, text } = await open(
      await reportOf(`1 master->app#2 checkout n=1\n1.001 app#2<-master checkout n=1\n1.5 app#2->master done n=1
        ${others.join('\n')}\n2.9 master->app#2 late n=2\n3 master~app#2 exit signal=SIGSEGV`),
    );
    await page.click('#findings li:has(h3:text("worker-died")) button');
    expect(await text('#details')).toContain('checkout, from master to app#2');
  });

  test('one plot has all workers, names the odd one, and shows values, times and restarts', async () => {
    const restart = '20 master~app#100 exit code=1\n20.1 master~app#200 fork';
    const { page, text } = await open(await reportOf(`${CROWD}\n${restart}`));
    const plot = page.locator('.plot', { hasText: 'CPU use' });
    expect(await plot.locator('figcaption').innerText()).toMatch(/up to 90%, in app#160\napp#160 differs most/);
    expect((await plot.locator('.worker').getAttribute('d')).match(/M/g)).toHaveLength(63);
    expect(await plot.locator('.axis span').allInnerTexts()).toEqual(['22:13:20', '22:13:30', '22:13:40']);
    expect(await plot.locator('.restart').getAttribute('d')).toMatch(/^M670\.0,/);
    const { width } = await plot.locator('svg').boundingBox();
    await plot.locator('svg').hover({ position: { x: width * 0.67, y: 10 } });
    expect(await text('.values:visible')).toMatch(/22:13:40Z\n90% {2}app#160\n10% [^]*app#200 replaced a worker/);
  });

  test('the table of actions says that it has only the first, and can show all', async () => {
    const { page, text } = await open(
      await reportOf(PIDS.map((pid) => `1 master->app#2 job${pid} n=${pid}`).join('\n')),
    );
    expect(await text('#action-count')).toBe('These are the 30 most frequent of 64 actions.');
    await page.click('#all-actions');
    expect([await page.locator('#actions tr').count(), await text('#action-count')]).toEqual([65, '']);
  });

  test("at 390 px, names stay whole and a tapped arrow's details are in view", async () => {
    const { page, text } = await open(await reportOf(CROWD), { viewport: { width: 390, height: 700 }, hasTouch: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    for (const table of ['#status', '#signals', '#actions'])
      expect((await page.locator(`${table} td`).first().boundingBox()).height).toBeLessThan(30);
    await page.selectOption('#process-filter', 'app#100');
    await page.locator('#diagram').evaluate((canvas) => canvas.scrollIntoView());
    await text('#in-view');
    // The one arrow is in the middle of the time, between the first two lanes.
    const { width } = await page.locator('#diagram').boundingBox();
    await page.locator('#diagram').tap({ position: { x: 116 + (width - 116) * 0.48, y: 72 } });
    expect(await text('#details')).toContain('job, from master to app#100');
    const { y, height } = await page.locator('#details').boundingBox();
    expect([y > 100, Math.floor(y + height) <= 700]).toEqual([true, true]);
  });

  test('an all-clear stands out as a finding does, but not for a log that breaks off', async () => {
    const beats = `10,20,30 master ${LOAD}`;
    const [stopped, broken] = await Promise.all([reportOf(`${beats}\n31 master end code=0`), reportOf(beats)]);
    const lookOf = async (file, selector) =>
      (await open(file)).page
        .locator(selector)
        .first()
        .evaluate((card) => {
          const { borderLeftWidth, backgroundColor } = getComputedStyle(card);
          return { borderLeftWidth, backgroundColor };
        });
    expect(await lookOf(stopped, '#verdict.all-clear')).toEqual(await lookOf(sample, '#findings li'));
    expect(await (await open(broken)).text('#verdict:not(.all-clear)')).toMatch(/^The logs end at/);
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
