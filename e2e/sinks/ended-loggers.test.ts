// A logger that the program has ended gets no more lines, and so cannot crash the program.
import { expect, test } from 'vitest';
import { trace } from '../helpers/run.ts';

const NO_FILE = { EGG_CLUSTER_IPC_LOG_FILE: '' };

test.each(['pino transport', 'pino destination', 'pino child', 'winston end', 'winston close', 'egg-logger'])(
  'an ended %s gets no more lines, and they are counted',
  async (input) => {
    const { stdout, said } = await trace(
      {
        async main({ fork, once, until, say, input }) {
          const [library, kind] = input.split(' ');
          const { setLogger } = require('onelogger');
          const made = require(library);
          const child = fork({ execArgv: [] });
          if (library === 'pino') {
            const options = { destination: 'own.log' };
            const stream =
              kind === 'destination' ? made.destination('own.log') : made.transport({ target: 'pino/file', options });
            setLogger(kind === 'child' ? made(stream).child({}) : made(stream));
            await once(stream, 'ready');
            stream.end();
          } else if (library === 'winston') {
            const logger = made.createLogger({ transports: new made.transports.File({ filename: 'own.log' }) });
            setLogger(logger[kind]());
          } else {
            const logger = new made.Logger().set('file', new made.FileTransport({ file: 'own.log', level: 'INFO' }));
            setLogger(logger);
            logger.close();
          }
          child.send('one');
          child.send('two');
          const lines = [];
          setLogger({ info() {}, warn: (line) => lines.push(line) });
          await until(() => lines.length > 0);
          say(lines);
          child.disconnect();
        },
        child: () => process.on('message', () => {}),
      },
      { input, env: NO_FILE },
    );
    expect(said).toEqual([[expect.stringContaining('event=lines-lost count=2 reason=logger-ended')]]);
    expect(stdout).not.toContain('action=');
  },
);
