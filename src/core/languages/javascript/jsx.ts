// An element is a pair of brackets, and so is its opening tag. The text in it is no code.
import { TYPE_LIST } from '../../scan/brackets';
import type { Scanner, Token } from '../../scan/scanner';
import { stringToken } from '../../scan/strings';
import { matchAt } from '../../util/patterns';
import { C_COMMENTS } from '../shared/curly';

const BEFORE_ELEMENT = /(?:^|[(,=:?[{&|]|=>|\b(?:return|default|yield))$/;
// `<T>(`, `<T,>` and `<T extends U>` open the types of a function.
const TAG_NAME = /<(?!\w+(?:>\(|,| extends | = )|const )(?:(?=>)|[A-Za-z_$][\w$.:-]*(?:<[^<>]{0,200}>)?(?=[\s/>]|$))/y;
const IN_TAG = /["'{]|\/?>|\/[/*]/g;
const IN_ELEMENT = /\{|<\/[^<>]{0,200}>?|</g;
const ATTRIBUTE = stringToken(/["']/, { isMultiline: true, isRaw: true });

function openTag(scanner: Scanner, start: number, end: number): number {
  scanner.outline.openTag(end).read = readTag;
  return scanner.pass(start, end);
}

function readTag(scanner: Scanner, from: number): number {
  const { outline, text } = scanner;
  const match = matchAt(IN_TAG, text, from);
  const start = scanner.pass(from, match?.index ?? text.length);
  if (!match) return start;
  const [found] = match;
  const end = start + found.length;
  if (found === '//' || found === '/*') return C_COMMENTS[Number(found === '/*')].read(scanner, start, end);
  if (found === '"' || found === "'") return ATTRIBUTE.read(scanner, start, end);
  if (found === '{') outline.open('{', '}').holdsExpression = true;
  else outline.close('>', start);
  if (found === '>') outline.open('element', '</').read = readElement;
  return scanner.pass(start, end);
}

function readElement(scanner: Scanner, from: number): number {
  const { outline, text } = scanner;
  const match = matchAt(IN_ELEMENT, text, from);
  const start = scanner.passText(from, match?.index ?? text.length);
  if (!match) return start;
  if (match[0] === '<') return openTag(scanner, start, start + (matchAt(TAG_NAME, text, start)?.[0].length ?? 1));
  if (match[0] === '{') outline.open('{', '}').holdsExpression = true;
  else outline.closeTop();
  return scanner.pass(start, start + match[0].length);
}

export const JSX: Token = {
  pattern: /</,
  comment: { opener: '{/*', closer: '*/}' },
  read(scanner, start, end): number {
    const name = BEFORE_ELEMENT.test(scanner.codeBefore(10)) ? matchAt(TAG_NAME, scanner.text, start) : null;
    return name ? openTag(scanner, start, start + name[0].length) : TYPE_LIST.read(scanner, start, end);
  },
};
