import { example, order, saying, sortRow } from '../notation.mjs';
import { date } from '../shorthands.mjs';

export default [
  sortRow(
    'ids of day, month, year and a counter',
    [
      { chars: [1, 6], as: 'date', format: 'ddMMyy' },
      { chars: [7], as: 'number' },
    ],
    '14111901 | 14111810 | 1411182 | 13101801 | 01011901',
    '13101801 | 1411182 | 14111810 | 01011901 | 14111901',
  ),
  sortRow(
    'offsets',
    { as: 'date' },
    'b 2024-03-01T10:00:00Z | a 2024-03-01T11:30:00+02:00',
    'a 2024-03-01T11:30:00+02:00 | b 2024-03-01T10:00:00Z',
  ),
  sortRow(
    'month names',
    { as: 'date' },
    '3 Feb 2024 | December 25, 2023 | [10/Jan/2024:13:55:36 +0000] GET',
    'December 25, 2023 | [10/Jan/2024:13:55:36 +0000] GET | 3 Feb 2024',
  ),
  sortRow(
    'the list shows that the day comes first',
    { as: 'date' },
    '02/09/2024 | 28/01/2024 | 09/02/2024',
    '28/01/2024 | 09/02/2024 | 02/09/2024',
  ),
  {
    name: 'an ambiguous date',
    command: 'sort',
    args: { by: { as: 'date' } },
    text: '03/04/2024\n04/03/2024',
    refused: 'format',
  },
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
      'a.txt',
      '2023-02-29 10:00\n2024-13-01\n2024-02-29',
      '2024-02-29\n2023-02-29 10:00\n2024-13-01',
      { by: date },
    ),
    says: '2 without a date',
  },
  { ...order('a log over New Year', date, 'Jan  1 00:00:01 | Dec 31 23:59:59'), says: 'January precedes December' },
  example('both orders in one list', 'a.txt', '13/01/2024\n01/13/2024', /13\/01\/2024.*01\/13\/2024/, { by: date }),
  example('an unknown part of a format', 'a.txt', '1\n2', /YYYY/, { by: { ...date, format: 'YYYY-MM' } }),
  order('month and day before a time', date, '03-04 16:13 | 04-03 09:00'),
  order('a time after a hyphen, unpadded', date, '20171223-9:5:1:6 | 20171223-9:5:1:45 | 20171223-22:15:54:606'),
  order('a time with dots', date, '2005-06-03-15.42.50.675 | 2005-06-03-15.42.50.7 | 2005-06-03-16.00.00'),
  order('a month and its year', date, 'Dec-23 | Jan-24 | Feb-24'),
  saying(/year first/, order('the closest reading wins', date, '17/06/30 23:59 | 17/07/01 00:00')),
  example('if none is ten times closer, Lineup asks', 'a.txt', '13/01/20\n25/03/10\n', /the day or the year first/, {
    by: date,
  }),
  order('digits in a longer token are no time', date, 'aa:23:30:bb 09:00 | aa:10:30:bb 10:00'),
];
