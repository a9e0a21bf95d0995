// Numbers and the other values, as people and programs write them.
import { example, order, sortRow, step } from './notation.mjs';

const number = { as: 'number' };
const size = { as: 'size' };
const duration = { as: 'duration' };

export default [
  sortRow('numbers, then names', { as: 'number' }, 'Oak | 15000 | Elm | 20', '20 | 15000 | Oak | Elm'),
  sortRow(
    'signs, decimals, exponents',
    { as: 'number' },
    '7.5 | -3 | 1e3 | 7.25 | \u221220 | .5 | 0x10 | item-5',
    '\u221220 | -3 | .5 | item-5 | 7.25 | 7.5 | 0x10 | 1e3',
  ),
  sortRow('money', { as: 'number' }, '$1,200.50 | -$5.00 | $999.99', '-$5.00 | $999.99 | $1,200.50'),
  sortRow('decimal commas', { as: 'number' }, '1.200 | 3,5 | 3,25 | 999', '3,25 | 3,5 | 999 | 1.200'),
  {
    name: 'both decimal marks',
    command: 'sort',
    args: { by: { as: 'number' } },
    text: '2,5\n1.25',
    refused: 'decimal',
  },
  sortRow(
    'long integers',
    { as: 'number' },
    '9007199254740993 | 9007199254740992',
    '9007199254740992 | 9007199254740993',
  ),
  sortRow('hex', { as: 'hex' }, 'ff | 1A | 9 | 0x100', '9 | 1A | ff | 0x100'),
  sortRow('sizes', { as: 'size' }, '1.5G a | 900K b | 12 MiB c | 512 d', '512 d | 900K b | 12 MiB c | 1.5G a'),
  sortRow(
    'durations',
    { as: 'duration' },
    '1h30m | 250ms | 2m | 45s | 01:00:00',
    '250ms | 45s | 2m | 01:00:00 | 1h30m',
  ),
  sortRow(
    'versions',
    { as: 'version' },
    'v1.10.0 | 1.2.0 | 1.2.0-rc.10 | 1.2.0-rc.2 | 1.2.0.1 | 1.1',
    '1.1 | 1.2.0-rc.2 | 1.2.0-rc.10 | 1.2.0 | 1.2.0.1 | v1.10.0',
  ),
  sortRow(
    'addresses',
    { as: 'ip' },
    '2001:db8::10 | "192.0.2.128/25" | 2001:db8::a | allow 192.0.2.16',
    'allow 192.0.2.16 | "192.0.2.128/25" | 2001:db8::a | 2001:db8::10',
  ),
  order('spaces between thousands', number, '999,50 € | 1 200,50 € | 12 000 € | 1 000 000 €'),
  order(
    'narrow spaces, apostrophes and underscores between thousands',
    number,
    "999 | 1\u202f000 | 1'001.5 | 1_002 | 1\u00a0003",
  ),
  order('two numbers on a line are not one', number, '2 999 hits | 3 100 hits | 4 a'),
  order('Indian grouping', number, '₹99,999 | ₹1,00,000 | ₹12,34,567.50'),
  order("an accountant's minus", number, '(1,200.00) | ($30.00) | 20.00- | 0.00 | 15.00'),
  order('numbering in parentheses is no minus', number, '(1) | (2) | (10)'),
  order('signs beside currency', number, '-€30 | $-20 | -USD 10 | –5 | +1 | € 2'),
  order('a bullet is no sign', number, '- 2 pears | - 10 figs'),
  order('a range is no sign', number, 'pages 2-90 | pages 10-12'),
  order('a leading zero shows the decimal mark', number, '0,125 | 1,500 | 2'),
  {
    ...order('the locale decides what the list leaves open', number, '1,200 | 3', { locale: 'de' }),
    says: 'read as 1.2',
  },
  order('a given decimal mark', { ...number, decimal: ',' }, '1,200 | 3 | 1.000'),
  order('percentages and exponents', number, '1e-7 | 2.5E-3 | .25% | 3% | 12%'),
  order(
    'beyond a double',
    number,
    '-Infinity | -1e400 | 0.10000000000000000001 | 0.10000000000000000002 | 1e400 | 1e401 | inf',
  ),
  order('digits of other scripts', number, '٣ | ５ | १२ | 20'),
  order('a full stop before a number is no decimal mark', number, '2 | No.5 | wait...7'),
  order('colour codes are no numbers', number, '\u001b[32m5\u001b[0m | \u001b[31m40\u001b[0m'),
  order('binary and octal', number, '0b11 | 0o7 | 8 | 0xA'),
  example('a section takes its decimal mark from the others', 'a.txt', '2,5\n1\n\n1.200\n999', '1\n2,5\n\n999\n1.200', {
    by: number,
    blankLines: 'sections',
  }),
  order('decimal and binary sizes', size, '999 bytes | 1kB | 1023B | 1 KiB | 1 MB | 1Mi | 1,5G'),
  order('a size after other numbers', size, 'file9.txt 2K | 2024-01-01 backup 10M | disk1 1.5 GB'),
  order('a bare size before a name with a unit', size, '512 clip-4K | 1.0K b'),
  order(
    'durations in words',
    duration,
    '-5s | 800ns | 3µs | 1.5 seconds | 2 min 5 sec | 1h30 | 2 days, 0:00:01 | 3 weeks',
  ),
  order('clocks and ISO durations', duration, '0:59 | 3:07 | PT10M | 1:02:03 | 26:00:00 | P2D | 3-00:00:00'),
  order('a duration after a time of day', duration, '11:00:00 took 5ms | 10:00:00 took 0m1.200s'),
  order(
    'Python versions',
    { as: 'version' },
    'z==1.0.dev1 | y==1.0a2 | x==1.0rc1 | s3fs==1.0 | w==1.0.post1 | py3==1.10',
  ),
  order(
    'build metadata does not count',
    [{ as: 'version' }, {}],
    '1.0.0-alpha | 1.0.0-alpha.1 | 1.0.0-beta | a 1.0.0+9 | b 1.0.0+1',
  ),
  order(
    'ports, padding and prefixes',
    { as: 'ip' },
    '10.0.0.0/8 | 10.0.0.0/16 | 10.0.0.9:8080 | 010.000.000.010 | ::1 | [2001:db8::1]:443 | fe80::1%eth0',
  ),
  example('times and scopes are no addresses', 'a.txt', '10:00:00 std::map\n1.2.3.400', /IP address/, {
    by: { as: 'ip' },
  }),
  order(
    'colours and MAC addresses',
    { as: 'hex' },
    'bad: #0a | #FF | 00:00:00:00:01:00 | 0xffffffffffffffff01 | 0xffffffffffffffff02',
  ),
  step(
    'a field name in plain text',
    { op: 'sort', by: { field: 'cpu', as: 'number' } },
    'PID CPU\n1 9.5\n2 3\n',
    'PID CPU\n2 3\n1 9.5\n',
  ),
  order('a negative exponent beside a long number', number, '1e-05 | 0.1234567890123456 | 2'),
  order('magnitudes of money', number, '$990K | $2 million | $300M | $1.2bn | $2T'),
  order('elsewhere the letter is a unit', number, '2M | 300K'),
  order('what a number leaves unread', number, '1.2.9 | 1.2.10 | 12 | 12a | 12b'),
  step('is no duplicate either', { op: 'dedupe', by: number }, '12a\n12b\n12.0a', '12a\n12b'),
  order(
    'suffixes of versions',
    { as: 'version' },
    '1.8~rc1 | 1.8-rc2 | 1.8-rc10 | 1.8 | 1.8.0_45 | 1.8.0_292 | 1.8.1 | 1:0.1',
  ),
  order('letters after a release', { as: 'version' }, '1.0.2 | 1.0.2a | 1.0.2k'),
  order('other names for levels', { template: 'logLevels' }, 'panic | SEVERE | WRN | FINE | verbose'),
  step(
    'builds are no duplicates',
    { op: 'dedupe', by: { as: 'version' } },
    '2.1.0+cpu\n2.1.0+gpu\nv2.1+cpu',
    '2.1.0+cpu\n2.1.0+gpu',
  ),
];
