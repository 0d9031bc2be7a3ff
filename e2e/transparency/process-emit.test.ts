// Other code mocks, patches and replaces `process.emit`. It sees what it would see untraced, and the trace stays complete.
import { describe, expect, test } from 'vitest';
import { REGISTER, launch, outline, trace } from '../helpers/run.ts';

const PATCHES = `
  let original;
  function mine(...args) { return original.apply(this, args); }
  exports.patchOnce = () => { if (process.emit !== mine) (original = process.emit), (process.emit = mine); };
  exports.useMocks = () => {
    const sinon = require('sinon');
    const { mock } = require('node:test').mock.method(process, 'emit');
    process.emit('x');
    mock.restore();
    const counts = ['stub', 'spy'].map((kind) => {
      const fake = sinon[kind](process, 'emit');
      process.emit('x');
      sinon.restore();
      return fake.callCount;
    });
    return [mock.callCount(), counts, 'value' in Object.getOwnPropertyDescriptor(process, 'reallyExit')];
  };`;

test('mocks and "patch unless already patched" work as they do untraced, before and after the tracer loads', async () => {
  const roles = {
    async main({ fork, once, say }) {
      const { patchOnce, useMocks } = require('./patches.cjs');
      const spy = require('sinon').createSandbox().spy(process, 'reallyExit');
      patchOnce();
      const child = fork();
      patchOnce();
      say([process.emit('x'), process.reallyExit === spy, useMocks()]);
      for (let count = 0; count < 3; count++) say((await once(child.send('ping') && child, 'message'))[0]);
      child.disconnect();
    },
    child() {
      const { patchOnce, useMocks } = require('./patches.cjs');
      process.on('message', () => {
        patchOnce();
        setImmediate(() => (patchOnce(), process.send([process.emit.name, process.emit('x'), useMocks()])));
      });
    },
  };
  const files = { 'patches.cjs': PATCHES };
  const [plain, traced] = await Promise.all([trace(roles, { files, flags: [] }), trace(roles, { files })]);
  expect(plain.said.at(-1)).toEqual(['mine', false, [1, [1, 1], true]]);
  expect(traced.said).toEqual(plain.said);
  const received = traced.lines.filter(({ action, direction }) => action === 'ping' && direction === 'received');
  expect(received.map(({ number }) => number)).toEqual([1, 2, 3]);
  expect(outline(traced.lines)).toEqual(expect.arrayContaining(['parent end', 'child end']));
});

test('a replacement that bypasses the tracer costs no message, even in the middle of one read', async () => {
  const { lines } = await trace({
    main({ fork, fs }) {
      const child = fork();
      for (const action of ['one', 'two', 'three']) child.send(action);
      fs.writeFileSync('sent', '');
    },
    child({ fs, block }) {
      while (!fs.existsSync('sent')) block(5);
      process.on('message', (action) => {
        process.emit = (...args) => require('node:events').prototype.emit.apply(process, args);
        if (action === 'three') process.disconnect();
      });
    },
  });
  const received = lines.filter(({ direction }) => direction === 'received');
  expect(received.map(({ number, action }) => `${number} ${action}`)).toEqual(['1 one', '2 two', '3 three']);
});

describe.each([
  ['before', ['-r', 'signal-exit', '-r', REGISTER]],
  ['after', ['-r', REGISTER, '-r', 'signal-exit']],
])('signal-exit, loaded %s the tracer', (_, flags) => {
  test.concurrent.for([
    ['exit', 3, ['child->parent bye', 'child end']],
    ['throw', 1, ['child uncaught', 'child->parent bye', 'child end']],
    ['signal', 'SIGTERM', ['child signal', 'child->parent bye', 'child signal']],
  ])('runs its handler, and the last lines are logged: %s', async ([input, ending, expected], { expect }) => {
    const { said, lines } = await launch(
      {
        async main({ fork, once, say }) {
          const [code, signal] = await once(fork({ silent: true }), 'exit');
          say(code ?? signal);
        },
        child({ input, say }) {
          const { onExit } = require('signal-exit');
          onExit(() => {})();
          onExit(() => void process.send('bye'));
          say('value' in Object.getOwnPropertyDescriptor(process, 'emit'));
          if (input === 'exit') process.exit(3);
          if (input === 'throw') throw new Error('bug');
          setInterval(() => {}, 1000);
          process._kill(process.pid, 15);
        },
      },
      { flags, input },
    ).done;
    expect(said).toEqual([true, ending]);
    expect(outline(lines).filter((line) => /^child[ -]/.test(line))).toEqual(expected);
  });
});
