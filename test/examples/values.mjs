// Numbers, dates and the other values, as people and programs write them.
import { example, order, step } from './notation.mjs';

const [number, date, size, duration] = ['number', 'date', 'size', 'duration'].map((as) => ({ as }));

export default [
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
  example('a section takes its decimal mark from the others', 'txt', '2,5\n1\n\n1.200\n999', '1\n2,5\n\n999\n1.200', {
    by: number,
    blankLines: 'sections',
  }),
  example('separate selections may differ in their marks', 'txt', '«2,5\n2,25»\n«1.5\n1.25»', '2,25\n2,5\n1.25\n1.5', {
    by: number,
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
  step('equal durations', { op: 'dedupe', by: duration }, '1.1s\n1100ms\n90m\n1h30m', '1.1s\n90m'),

  order('AM and PM', date, '12:05 AM | 9am | 11:59 a.m. | 12:00 PM | 1:30 pm | 23:00'),
  order('syslog', date, 'Jan  5 23:00:00 b | Jan 12 01:00:00 a | Feb 29 00:00:00 c'),
  order(
    'mail, git and date',
    date,
    'Tue, 02 Jan 2024 10:00:00 +0100 | Tue Jan 2 09:30:00 2024 +0000 | Tue Jan  2 05:00:00 EST 2024 | Mon, 01 Jan 2035 00:00:00 GMT',
  ),
  order(
    'ordinals and short years',
    date,
    '03-Feb-99 | 1st of March, 2021 | Sept. 2nd, 2021 | Oct 2021 | 2021-Nov-05 | 05DEC2021',
  ),
  order(
    'dates in file names',
    date,
    'z_2023.12.31.log | IMG_20240105_090000.jpg | shot 2024-01-05 10.15.00.png | a-20240105T110000Z.tar | 2024年2月1日',
  ),
  order('nanoseconds', date, '2024-01-05T10:00:00.000000001Z | 2024-01-05T10:00:00.000000002Z | 2024-01-05 10:00:00,5'),
  order('a time before its date', date, '23:00 on 4 Jan 2024 | 01:00 5 Jan 2024'),
  order('a range of times is no offset', date, '2024-01-05 09:00-10:30 | 2024-01-05 09:30'),
  order('month first, with times', date, '1/2/24 9:00 AM | 1/2/24 1:00 PM | 1/13/24 | 2/1/24'),
  order('seconds since 1970', date, '1700000000 | 1700000000500 | 2024-01-01'),
  order('ls -l', date, '-rw- 1 me 12 Mar  3  2023 c | -rw- 1 me 2048 Jan  5 10:00 b | -rw- 1 me 7 Jan 15 09:00 a'),
  order('months in the locale', date, '3. März 2024 | 1. Mai 2024 | 2 Oct 2024 | 24. Dez. 2024', { locale: 'de' }),
  order('an open order that changes nothing', date, '01/02/2023 | 01/02/2024'),
  order(
    'a format keeps the time after it',
    { ...date, format: 'dd/MM/yyyy' },
    '04/03/2024 09:00 | 4/3/2024 10:00 | 2024-03-05 | 03/04/2024',
  ),
  order('a format keeps PM after it', { ...date, format: 'MM/dd/yy HH:mm' }, '03/04/24 11:00 AM | 03/04/24 01:00 PM'),
  {
    ...example(
      'impossible dates go last',
      'txt',
      '2023-02-29 10:00\n2024-13-01\n2024-02-29',
      '2024-02-29\n2023-02-29 10:00\n2024-13-01',
      { by: date },
    ),
    says: '2 without a date',
  },
  step(
    'equal dates need no order',
    { op: 'dedupe', by: date },
    '03/04/2024\n04/03/2024\n3/4/24',
    '03/04/2024\n04/03/2024',
  ),
  { ...order('a log over New Year', date, 'Jan  1 00:00:01 | Dec 31 23:59:59'), says: 'January precedes December' },
  example('both orders in one list', 'txt', '13/01/2024\n01/13/2024', /13\/01\/2024.*01\/13\/2024/, { by: date }),
  example('an unknown part of a format', 'txt', '1\n2', /YYYY/, { by: { ...date, format: 'YYYY-MM' } }),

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
  example('times and scopes are no addresses', 'txt', '10:00:00 std::map\n1.2.3.400', /IP address/, {
    by: { as: 'ip' },
  }),
  order(
    'colours and MAC addresses',
    { as: 'hex' },
    'bad: #0a | #FF | 00:00:00:00:01:00 | 0xffffffffffffffff01 | 0xffffffffffffffff02',
  ),
  order('a possessive is no size', { template: 'sizes' }, "women's top M | men's shirt XL"),
  order(
    'a prefix template needs no word edge',
    { template: ['get', 'set'], match: 'prefix' },
    'getName | settings | forget',
  ),
  order('an exact template', { template: ['b', 'a'], match: 'exact' }, 'B | a | b c'),
  order('a template that minds case', { template: ['a', 'A'], ignoreCase: false }, 'a | A'),
  order('a template built on the built-in one', { template: 'weekdays' }, 'Fri Mon | Mon Tue', {
    templates: { weekdays: { template: 'weekdays', field: 2 } },
  }),
  order('later keys order the items that lack the first', [{ template: ['z'] }, {}], 'z | a | b'),
  order(
    'names with dots in JSON',
    { json: 'log.level', template: 'logLevels' },
    '{"log.level":"error"} | {"log":{"level":"info"}}',
  ),
  step(
    'long JSON ids stay different',
    { op: 'dedupe', by: { json: 'id' } },
    '{"id":9007199254740993}\n{"id":9007199254740992}',
    undefined,
  ),
  order('a pattern with alternatives', { regex: 'a=(\\d)|b=(\\d)' }, 'b=1 | a=2'),
  order('quoted fields between spaces', { field: 3 }, 'h "GET /z y" 200 | h "GET /a" 404'),
  order('fields of lines indented with tabs', { field: 2 }, '\tz a | \ta b'),
  step(
    'accents ignored',
    { op: 'dedupe', by: { ignoreAccents: true, ignoreCase: true } },
    'Émile\nemile\nŁódź\nlodz',
    'Émile\nŁódź',
  ),
];
