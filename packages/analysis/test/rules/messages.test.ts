import { testRule } from '../tester';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');
const sticky = (workerOf) =>
  `0 master~app#2 online\n0 master~app#3 online\n${times(40, (n) => `${n} master->app#${workerOf(n)} sticky-session:connection n=${n} addr=10.0.0.7`)}`;

testRule('message-dropped', {
  fires: {
    'with hidden repeats': [
      '5 master->app#2 late dropped=channel-closed\n6 master~app#2 hidden what=dropped name=late count=9 reason=channel-closed',
      /dropped 10 late messages to app#2: the channel was closed/,
    ],
    'only those in the period': [
      '5,50 master->app#2 late dropped=EPIPE',
      /dropped 1 late message .* writing failed with EPIPE/,
      { since: 30 },
    ],
  },
  quiet: {
    'during a shutdown whose request is in an earlier log': [
      '5 master->app#2 late dropped=channel-closed\n6 master~app#2 exit code=0 asked=SIGTERM ms=2000',
      'ms=2000',
      'ms=500',
    ],
  },
});

testRule('message-lost', {
  fires: {
    'no listener': [
      '5 app#2<-master config n=1 unheard=no-listener',
      /1 config message from master to app#2 reached no listener/,
    ],
    'by the totals': [
      '5 app#2~master close sent=0 received=1\n6 master~app#2 disconnect by=peer sent=4 received=0',
      /^3 filtered messages .* without reading them/,
    ],
  },
  quiet: {
    'a message that the receiver counted but did not log': [
      '5 master->app#2 job n=1\n6 app#2~master close sent=0 received=1',
      'received=1',
      'received=0',
    ],
    "a later release's event that has totals": [
      '5 master->app#2 job n=1\n6 app#2~master ?progress received=0 sent=0',
      '?progress',
      'close',
    ],
    'a known event with a field of a later release': [
      '5 master->app#2 job n=1\n6 app#2~master attach ?received=0',
      'attach ?',
      'close ',
    ],
  },
});

testRule('large-payload', {
  fires: {
    'the largest of two': [
      '1 master~app#2 large name=export bytes=2000000\n2 master~app#2 large name=export bytes=4000000',
      /3\.8 MiB to app#2, the largest of 2/,
    ],
  },
  quiet: {
    'a short burst of small messages, of the same total size': [
      '1 master~app#2 backlog name=export bytes=2000000\n1.3 master~app#2 backlog-end name=export bytes=2000000 ms=300',
      'backlog name',
      'large name',
    ],
  },
});

testRule('mangled-payload', {
  fires: {
    'an Error': [
      '1 app#2~master mangled name=failed type=Error path=data',
      /an Error at data\. .* without its message/,
    ],
  },
  quiet: {
    "a later release's event with the same fields": [
      '1 app#2~master ?converted name=failed type=Error path=data',
      '?converted',
      'mangled',
    ],
  },
});

testRule('uneven-load', {
  fires: {
    'one address': [sticky(() => 2), /got 40 of 40 connections: app#2 100%, app#3 0%\..* came from 10\.0\.0\.7/],
  },
  quiet: {
    '35 of 40 connections to one worker': [sticky((n) => (n <= 35 ? 2 : 3)), '36 master->app#3', '36 master->app#2'],
  },
});
