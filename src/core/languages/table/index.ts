import type { Language, Request } from '../../lists/language';
import type { ItemReader } from '../../lists/siblings';
import { commentCount, withoutHeader } from './header';
import { tableReader } from './reader';
import { SAMPLE_ROWS, detectDelimiter } from './rows';

function fileReader(lines: string[], request: Request, name: string, usualDelimiter?: string): ItemReader {
  if (request.view === 'lines') return { lists: () => [] };
  const declared = /^\ufeff?"?sep=(.)"?[\s,;]*$/i.exec(lines[0])?.[1];
  const comments = commentCount(lines);
  const hasUsual = usualDelimiter && lines.slice(0, SAMPLE_ROWS).some((line) => line.includes(usualDelimiter));
  const delimiter =
    request.delimiter ?? declared ?? (hasUsual ? usualDelimiter : detectDelimiter(lines, ',', comments));
  const start = declared ? 1 : withoutHeader(lines, comments, { delimiter });
  return tableReader(lines, request, { name, delimiter, top: declared ? 1 : 0, span: { start, end: lines.length } });
}

export const TABLES: Language[] = [
  { name: 'CSV', extensions: 'csv', ids: 'csv', reader: ({ lines }, request) => fileReader(lines, request, 'CSV') },
  {
    name: 'TSV',
    extensions: 'tsv tab',
    ids: 'tsv',
    refines: 'csv',
    reader: ({ lines }, request) => fileReader(lines, request, 'TSV', '\t'),
  },
];
