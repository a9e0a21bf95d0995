// The languages that describe messages and interfaces, and the data written in them.
import { opensWith } from '../lists/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  atOperator,
  byIndentation,
  untilCommaIn,
  whileUnfinished,
} from '../lists/blocks/continuations';
import type { Continuation, Regrouping } from '../lists/blocks/grammar';
import { stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { untilTerminator } from '../lists/blocks/regroupings';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas } from '../lists/blocks/separators';
import { nameAt } from '../lists/names';
import { brackets, pairs } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { DOUBLE_QUOTE, SINGLE_QUOTE, TRIPLE_DOUBLE_QUOTE } from '../scan/strings';
import { C_COMMENTS, CURLY, IMPORT, importedFile } from './shared/curly';
import { declaredName } from './shared/declarations';
import { union } from './shared/lists';

/** Strings that follow each other are one, and a field's value may stand on the next line. */
const atValue: Continuation = ({ bracket, head, ending }) =>
  (bracket !== '[' && (ending === ':' || (/^["'{<[]/.test(head) && !/^\[[\w./]+\]/.test(head)))) || undefined;

/** An option's value is written as data, without semicolons. */
const statements: Regrouping = (code, slots) =>
  code.endingsOf(slots).includes(';') ? untilTerminator()(code, slots) : undefined;

const PROTO = blockLanguage({
  name: 'protobuf',
  extensions: 'proto',
  ids: 'proto proto3 protobuf',
  ...CURLY,
  scan: scanFor(...C_COMMENTS, DOUBLE_QUOTE, SINGLE_QUOTE, brackets()),
  dividers: [opensWith(/^(?:syntax|edition)\s*=|^package\s/)],
  closer: /^(?:returns\b|;)/,
  operator: undefined,
  isDeclarative: true,
  imports: IMPORT,
  names: [importedFile, declaredName],
  needsBody: (code, headLine) => /^(?:enum|oneof|extend)\b/.test(code.head(headLine)),
  continuations: [untilCommaIn('(['), atValue, whileUnfinished, byIndentation, atCloser],
  regroupings: [statements],
  // An enum's first value is its default.
  holds: [stays(/^\w+\s*=\s*0\s*[;[]/, (code, line) => code.standsIn(line, /^enum\b/))],
});

const TEXT_PROTO = blockLanguage({
  name: 'textproto',
  extensions: 'textproto txtpb pbtxt prototxt textpb',
  ids: 'textproto pbtxt prototext',
  scan: scanFor(lineComment('#'), DOUBLE_QUOTE, SINGLE_QUOTE, pairs(/[[\]{}<>]/, { '[': ']', '{': '}', '<': '>' })),
  indentation: 'none',
  dividers: [opensWith(/^# proto-(?:file|message|import):/)],
  continuations: [untilCommaIn('['), atValue],
  separators: [commas],
  isData: true,
  // A field that repeats is a list.
  keyOf: () => undefined,
  names: [nameAt(/^([\w.]+)\s*[:{<]/)],
});

const GRAPHQL = blockLanguage({
  name: 'GraphQL',
  extensions: 'graphql gql graphqls',
  ids: 'graphql',
  scan: scanFor(lineComment('#'), TRIPLE_DOUBLE_QUOTE, DOUBLE_QUOTE, brackets()),
  // A description stands above what it describes.
  decorator: { opens: /^"/, whole: /^"/, where: (code, line) => code.bracket(line) !== '[' },
  closer: /^(?:@|implements\b|on [A-Z])/,
  operator: /^[|&=]/,
  isDeclarative: true,
  names: [declaredName],
  bodyHead: NO_BODIES,
  hasWordLists: () => true,
  bareLists: [union(/=/, /$/)],
  unfinished: /[:=|&]$/,
  needsBody: (code, headLine) => /[{(]/.test(code.lastCharacter(headLine)),
  continuations: [whileUnfinished, byIndentation, atCloser, atOpeningBrace, atOperator],
  separators: [commas],
});

export const SCHEMA_LANGUAGES = [PROTO, TEXT_PROTO, GRAPHQL];
