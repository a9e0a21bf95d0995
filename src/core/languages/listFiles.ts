// Files of one entry a line, with comments.
import { opensWith } from '../lists/blocks/code';
import type { Hold } from '../lists/blocks/grammar';
import { repeatsKeepOrder, stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { overlapsKeepOrder } from '../lists/blocks/overlaps';
import { anyLines } from '../lists/cursor/forms';
import type { Language } from '../lists/language';
import { nameAt, type NameRule } from '../lists/names';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import type { ItemReader } from '../lists/siblings';
import { baseName } from '../util/paths';
import { regex, oneOf } from '../util/patterns';
import type { RecordReader, Value } from '../lists/records';

function listFile(declared: Parameters<typeof blockLanguage>[0]): Language {
  const language = blockLanguage({
    names: [nameAt(/^(\S+)/)],
    indentation: 'none',
    isData: true,
    isListFile: true,
    hasBareWords: true,
    isVerbatim: true,
    isRecord: () => true,
    keyOf: () => undefined,
    forms: [anyLines],
    ...declared,
  });
  return {
    ...language,
    reader(document, request): ItemReader {
      const reader = language.reader(document, request);
      return { ...reader, lists: (span) => reader.lists(span, false) };
    },
  };
}

const COMMENTED = { scan: scanFor(lineComment('#', /(?<!\S)#/)), continuations: [] };

/** A folder's pattern matches all in it. */
const overlappingPaths: Hold = (code, slots) =>
  overlapsKeepOrder(code, slots, (head) => {
    const pattern = head.split(/\s/, 1)[0].replace(/\/$/, '');
    // A bare name also matches further down, but only one at the top shows an overlap.
    const path = pattern.startsWith('*') ? pattern : pattern.replace(/^\/?/, '/');
    return /\*|\.\w+$/.test(baseName(pattern).slice(1)) ? [path] : [path, `${path}/*`];
  });

// These describe the entry below them. Other tags, such as `#EXTM3U`, speak of all that follows.
const OF_ENTRY = regex`^#${oneOf('EXTINF EXTGRP EXTVLCOPT EXTIMG EXTALB EXTART KODIPROP EXT-X-STREAM-INF EXT-X-BYTERANGE')}\b`;

// `#EXTINF:200 group-title="News, local",Title`. Only an attribute's quotes may hide a comma.
const TRACK = /^#EXTINF: ?(-?[\d.]*)((?:[^",\n]|"[^"\n]*"){0,2000}),(.*)/dm;

/** The title, the duration and the attributes of a track. */
const readTrack: RecordReader = (item) => {
  const [, duration, attributes, title] = TRACK.exec(item)?.indices ?? [];
  if (!duration || !attributes || !title) return undefined;
  const valueAt = (start: number, end: number): Value => ({ start, end, text: item.slice(start, end) });
  const named = Array.from(
    item.slice(...attributes).matchAll(/(?<![\w-])([\w-]+)="([^"]*)"/g),
    ({ 1: name, 2: text, index }): [string, Value] => {
      const start = attributes[0] + index + name.length + 2;
      return [name, valueAt(start, start + text.length)];
    },
  );
  const members: Value['members'] = [
    ['title', valueAt(...title)],
    ...named,
    ['duration', { ...valueAt(...duration), isNumber: duration[1] > duration[0] }],
  ];
  return { start: 0, end: item.length, members };
};

const trackTitle: NameRule = (item) => readTrack(item)?.members?.[0][1];

export const LIST_FILES = [
  listFile({
    name: 'playlist',
    extensions: 'm3u m3u8',
    ids: 'm3u',
    names: [trackTitle],
    readRecord: readTrack,
    ...COMMENTED,
    scan: scanFor(lineComment('#', /^#(?!EXT|KODI|PLAYLIST)/)),
    decorator: { opens: OF_ENTRY, whole: /^/ },
    dividers: [(code, line): boolean => /^#(?:EXT|PLAYLIST)/.test(code.head(line)) && !OF_ENTRY.test(code.head(line))],
    hasTitles: true,
  }),
  listFile({
    name: 'ignore file',
    extensions: 'gitignore',
    ids: 'ignore gitignore',
    fileNames: '.*ignore .git/info/exclude',
    ...COMMENTED,
    scan: scanFor(lineComment('#', /^#/)),
    holds: [stays(/^(?:!|syntax:)/)],
    lastWins: true,
  }),
  listFile({
    name: 'requirements file',
    extensions: 'pip',
    ids: 'pip-requirements',
    names: [nameAt(/^([A-Za-z\d][\w.-]*)(?![\w.:+/-])/)],
    fileNames:
      '*requirements*.txt *requirements*.in *constraints*.txt *constraints*.in requirements/*.txt requirements/*.in',
    ...COMMENTED,
    continuationMark: '\\',
    holds: [stays(/^-/, (code, line) => !code.isContinued(line))],
  }),
  listFile({
    name: 'list of paths',
    extensions: 'codeowners gitattributes',
    ids: 'codeowners',
    refines: 'properties',
    fileNames: 'CODEOWNERS',
    ...COMMENTED,
    dividers: [opensWith(/^\^?\[[^\]]*\](?:\[\d+\])?(?:\s|$)/)],
    holds: [overlappingPaths],
    lastWins: true,
  }),
  listFile({
    name: 'hosts file',
    extensions: 'hosts',
    ids: 'hosts',
    refines: 'properties',
    fileNames: 'hosts',
    ...COMMENTED,
    // The first line that names a host gives its address.
    holds: [
      repeatsKeepOrder(
        (head) =>
          head
            .replace(/#.*/, '')
            .toLowerCase()
            .match(/(?<=\s)\S+/g) ?? [],
      ),
    ],
  }),
];
