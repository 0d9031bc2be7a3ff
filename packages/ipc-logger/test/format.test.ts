import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test } from 'vitest';
import { actionFilter, findMangled, formatIpcMessage, parseIpcLine, setKeyPatterns } from '../src/index';

const data = (value) => formatIpcMessage('a->b', { action: 'x', data: value }).slice('[a->b] action=x data='.length);

describe('the line', () => {
  test.each([
    [{ action: 'cart:add', data: { sku: 7 }, to: 'app' }, 'action=cart:add data={"sku":7}'],
    ['shutdown', 'action=shutdown'],
    [{ action: 'bare' }, 'action=bare'],
    [{ action: 'flat', sku: 7 }, 'action=flat data={"sku":7}'],
    [{ type: 'job', id: 1 }, 'action=job data={"type":"job","id":1}'],
    [{ cmd: 'go' }, 'action=go data={"cmd":"go"}'],
    [{ event: 'tick' }, 'action=tick data={"event":"tick"}'],
    [{ n: 1 }, 'action=(none) data={"n":1}'],
    [0, 'action=(none) data=0'],
    [null, 'action=(none) data=null'],
    [{ cmd: 'NODE_CLUSTER', act: 'newconn', key: 'k', seq: 2 }, 'action=cluster:newconn data={"key":"k","seq":2}'],
    [{ cmd: 'NODE_CLUSTER', ack: 7 }, 'action=cluster:ack#7 data={"ack":7}'],
    ['a\nb\x1b[2J', String.raw`action=a\nb\u001b[2J`],
  ])('%j', (message, expected) => {
    expect(formatIpcMessage('master->app#1', message)).toBe(`[master->app#1] ${expected}`);
  });

  test('sockets and servers are collapsed, as handles and in payloads', async () => {
    const server = createServer((peer) => peer.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const socket = connect(server.address().port, '127.0.0.1');
    await once(socket, 'connect');
    const label = `<Socket fd=${socket._handle.fd}>`;
    expect(formatIpcMessage('a<-b', 'conn', socket)).toBe(`[a<-b] action=conn +handle=${label}`);
    expect(formatIpcMessage('a<-b', 'conn', socket._handle)).toBe('[a<-b] action=conn +handle=<TCP>');
    expect(data({ socket, server })).toBe(`{"socket":"${label}","server":"<Server>"}`);
    socket.destroy();
    server.close();
  });

  test.each(
    [
      [Buffer.alloc(10e6), '"<Buffer len=10000000>"'],
      [JSON.parse(JSON.stringify(Buffer.from('abc'))), '"<Buffer len=3>"'],
      [{ type: 'Buffer', data: [1], more: 2 }, '{"type":"Buffer","data":[1],"more":2}'],
      [Object.assign(Object.create({ inherited: 1 }), { own: 'a' }), '{"own":"a"}'],
      [{ gone: undefined }, '{}'],
      [new Float32Array(4), '"<Float32Array len=4>"'],
      [new ArrayBuffer(8), '"<ArrayBuffer len=8>"'],
      [12n, '"12n"'],
      [new Map([['a', 1]]), '{"<Map size=1>":[["a",1]]}'],
      [new Set([1, 2]), '{"<Set size=2>":[1,2]}'],
      [Object.assign(new TypeError('bad'), { code: 7 }), '{"<TypeError>":"bad","code":7}'],
      [new Date(0), '"1970-01-01T00:00:00.000Z"'],
      [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
      ['x'.repeat(200), `"${'x'.repeat(200)}"`],
      ['x'.repeat(201), `"${'x'.repeat(200)}...(truncated)"`],
    ].map(([value, expected]) => ({ value, expected })),
  )('value %#', ({ value, expected }) => {
    expect(data(value)).toBe(expected);
  });

  test('a cycle is marked, and an object that appears twice is not', () => {
    const shared = { n: 1 };
    const value = { one: shared, two: shared };
    value.self = value;
    expect(data(value)).toBe('{"one":{"n":1},"two":{"n":1},"self":"<Circular>"}');
  });

  test('data is truncated at 1,024 characters, and the walk stops there', () => {
    const rows = Array.from({ length: 500 }, (_, id) => ({ id }));
    const expected = `${JSON.stringify(rows).slice(0, 1024)}...(truncated)`;
    // Walking this many would take minutes.
    rows.length = 2 ** 32 - 1;
    expect(data(rows)).toBe(expected);
  });

  test('an instance is truncated where a plain object is', () => {
    const entries = Array.from({ length: 3000 }, (_, index) => [index.toString(36), index % 10 ? undefined : 0]);
    const plain = Object.fromEntries(entries);
    const expected = `${JSON.stringify(plain).slice(0, 1024)}...(truncated)`;
    expect([data(plain), data(Object.assign(new (class Table {})(), plain))]).toEqual([expected, expected]);
  });

  test("none of the application's code runs", () => {
    const calls = [];
    const spy = (name) => () => calls.push(name);
    const traps = new Proxy({}, { get: (_, trap) => spy(trap) });
    class User {
      hidden = 'hunter2';
      toJSON = spy('toJSON');
    }
    const sandbox = Object.defineProperty({}, 'total', { get: spy('sandbox'), enumerable: true });
    const context = runInNewContext('this', sandbox);
    const values = [
      context,
      Object.create(context),
      Object.assign(
        runInNewContext('this', Object.defineProperty({}, 'total', { get: spy('flat'), enumerable: true })),
        { action: 'flat' },
      ),
      Object.defineProperty({}, 'total', { get: spy('getter'), enumerable: true }),
      Object.defineProperty([], 0, { get: spy('element'), enumerable: true }),
      Object.defineProperty({}, 'action', { get: spy('action'), enumerable: true }),
      Object.defineProperty(new Error(), 'message', { get: spy('message') }),
      new User(),
      new Proxy({}, traps),
      Object.create(new Proxy({}, traps)),
      Object.create(new Proxy({}, traps), { toJSON: { value: 1 } }),
      Object.setPrototypeOf(new Error(), Object.create(new Proxy({}, traps), { toJSON: { value: 1 } })),
      Object.assign(new Map([[1, 2]]), { entries: spy('entries'), [Symbol.iterator]: spy('iterator') }),
      { toString: spy('toString'), valueOf: spy('valueOf') },
    ];
    const text = values.map((value) => formatIpcMessage('a->b', value, value) + data([value])).join('\n');
    expect(calls).toEqual([]);
    expect(text).toContain('{"total":"<Getter>"}');
    expect(text).not.toContain('hunter2');
  });
});

describe('secrets', () => {
  afterEach(() => setKeyPatterns([]));

  test.each(
    'password PASSWORD db_passwd passPhrase token accessToken refresh-token clientSecret Authorization cookie Set-Cookie apiKey API_KEY x-api-key privateKey private_key'.split(
      ' ',
    ),
  )('the key %s is masked', (key) => {
    expect(data({ [key]: { deep: 'hunter2' } })).toBe(`{"${key}":"<redacted>"}`);
    expect(data(new Map([[key, 'hunter2']]))).not.toContain('hunter2');
  });

  test.each(['key', 'author', 'passenger', 'tokenizer', 'secretary', 'monkey'])('the key %s is not', (key) => {
    expect(data({ [key]: 'plain' })).toBe(`{"${key}":"plain"}`);
  });

  test.each([
    '-----BEGIN RSA PRIVATE KEY-----\nhunter2\n-----END RSA PRIVATE KEY-----',
    'sent Bearer hunter2 today',
    'postgres://ada:hunter2@db/shop',
    'redis://:hunter2@cache',
    `${'x'.repeat(175)} mysql://ada:hunter2hunter2hunter2@db`,
    '{"user":"ada","password":"hunter2"}',
    JSON.stringify({ body: JSON.stringify({ apiKey: 'hunter2' }) }),
    '/login?user=ada&token=hunter2&next=1',
    'Cookie: sid=hunter2',
    'bad API key: hunter2',
  ])('the value %j is masked wherever it stands', (text) => {
    for (const message of [text, { action: text }, { list: [text] }, { [text]: 1 }, new Error(text)]) {
      const line = formatIpcMessage('a->b', message);
      expect(line).toContain('<redacted>');
      expect(line).not.toContain('hunt');
    }
  });

  test("the TLS key in Egg's start options is masked, whatever its form", () => {
    expect(data({ https: { key: 'hunter2' } })).toBe('{"https":{"key":"<redacted>"}}');
    expect(data({ tls: Object.assign(Object.create(null), { key: 'hunter2' }) })).toBe('{"tls":{"key":"<redacted>"}}');
  });

  test('a key is judged by its name, and not by the key at the same position in the previous payload', () => {
    const filler = Object.fromEntries(Array.from({ length: 63 }, (_, index) => [`k${index}`, 0]));
    expect(data({ user: 'ada' })).toBe('{"user":"ada"}');
    expect(data({ token: 'hunter2' })).toBe('{"token":"<redacted>"}');
    expect(data({ user: 'ada', ...filler, token: 'hunter2' })).toBe(
      JSON.stringify({ user: 'ada', ...filler, token: '<redacted>' }),
    );
  });

  test('ordinary text is kept', () => {
    for (const text of ['http://host:8080/a@b', 'token:refresh', 'a=b: c']) expect(data(text)).toBe(`"${text}"`);
  });

  test('more names can be masked, also after a verdict was cached', () => {
    expect(data({ home_town: 1 })).toBe('{"home_town":1}');
    setKeyPatterns(['homeTown']);
    expect(data({ home_town: 1 })).toBe('{"home_town":"<redacted>"}');
  });
});

describe('parseIpcLine', () => {
  const line =
    '[egg/cluster/ipc] [app#2<-master] action=a b data={"x":1} +handle=<Socket fd=3> ipc=1 ch=r.1 pids=2/1 n=5 addr=::1 t=10.000020';

  test('reads every part, whatever stands around the line', () => {
    expect(parseIpcLine(`2026-01-01 INFO 2 [-/1ms GET /] ${line} {"more":1}`)).toEqual({
      writer: 'app#2',
      peer: 'master',
      direction: 'received',
      action: 'a b',
      data: '{"x":1}',
      handle: '<Socket fd=3>',
      version: 1,
      channel: 'r.1',
      writerId: '2',
      peerId: '1',
      number: 5,
      micros: 10_000_020,
      fields: { addr: '::1' },
    });
  });

  test('refuses other text, a truncated trailer and an unknown version', () => {
    for (const text of ['hello', undefined, line.slice(0, -1), line.replace('ipc=1', 'ipc=2')])
      expect(parseIpcLine(text)).toBeUndefined();
  });
});

test.each([
  [
    ['order:*', '-order:poll'],
    ['order:new', 'ORDER:'],
    ['order:poll', 'reorder:new'],
  ],
  [['-heartbeat'], ['beat', 'heartbeats'], ['heartbeat']],
  [
    ['a*b*b', 'x.y'],
    ['abb', 'a1b2b', 'x.y'],
    ['ab', 'xzy'],
  ],
])('the filter %j', (patterns, wanted, unwanted) => {
  expect([...wanted, ...unwanted].filter(actionFilter(patterns))).toEqual(wanted);
});

test('findMangled gives the path of what JSON would empty', () => {
  expect(findMangled({ data: { rows: [1, new Set([1])] } })).toEqual({ type: 'Set', path: 'data.rows[1]' });
  expect(findMangled({ error: new Error('x') })).toEqual({ type: 'Error', path: 'error' });
  expect(
    findMangled({ empty: {}, when: new Date(), own: Object.assign(new Map(), { toJSON: () => [] }) }),
  ).toBeUndefined();
});
