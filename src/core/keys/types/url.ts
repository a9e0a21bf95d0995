import { regex } from '../../util/patterns';
import type { Span } from '../../util/span';
import { comparedAs, type TypeOptions, type ValueType } from './valueType';

// `https://`, `www.`, or no scheme in a text that is only `a.org/shop`.
const OPENING = /\b(?:([a-z][a-z\d]{1,15}):\/\/|(?<![@.-])(?=www\.))|^(?=[\w-]{1,63}(?:\.[a-z]{2,24}){1,6}(?:\/|$))/i;
const PLAIN = /[^\s<>"`()[\]\u001f]/;
// A bracket belongs to the link only with its partner, so the one that closes `[A](https://a.org)` does not.
const PAIR = regex`\(${PLAIN}{0,200}\)|\[${PLAIN}{0,200}\]`;
const LINK = regex`${OPENING}(?=[^\s/])${PLAIN}*(?:${PAIR}${PLAIN}*){0,1000}`;
// What follows `https://a.org/My` in `https://a.org/My Song.mp3`.
const REST_OF_FILE_NAME = /^ [^:\n]{1,300}\.[a-z][a-z\d]{1,3}$/i;

const DEFAULT_PORTS: Record<string, string> = { '': ':80', http: ':80', https: ':443' };
const TRACKING = /^(?:utm_\w*|fbclid|gclid)(?:=|$)/i;

function find(text: string): (Span & { scheme?: string }) | undefined {
  const match = LINK.exec(text);
  if (!match) return undefined;
  const start = match.index;
  let end = start + match[0].length;
  if (start === 0 && end < text.length && REST_OF_FILE_NAME.test(text.slice(end))) end = text.length;
  while (end > start && ".,;:'*".includes(text[end - 1])) end--;
  return { start, end, scheme: match[1] };
}

function withoutTracking(rest: string): string {
  const fragment = rest.includes('#') ? rest.indexOf('#') : rest.length;
  const query = rest.slice(1, fragment).split('&');
  const kept = query.filter((parameter) => parameter && !TRACKING.test(parameter));
  return (kept.length > 0 ? `?${kept.join('&')}` : '') + rest.slice(fragment);
}

/** `a.org/shop` for `https://www.A.org:443/shop/?utm_source=x`. The platform's `URL` takes 1.7 times as long. */
function plainForm(text: string, { ignoreQuery }: TypeOptions): string | undefined {
  const found = find(text);
  if (!found) return undefined;
  const scheme = found.scheme?.toLowerCase() ?? '';
  const link = text.slice(found.start + (scheme ? scheme.length + 3 : 0), found.end);
  const [, written, path, rest] = /^(?:www\.)?([^/?#]*)([^?#]*)([^]*)/i.exec(link) as RegExpExecArray;
  const port = Object.hasOwn(DEFAULT_PORTS, scheme) ? DEFAULT_PORTS[scheme] : undefined;
  const host = (port && written.endsWith(port) ? written.slice(0, -port.length) : written).toLowerCase();
  const page = (port ? '' : `${scheme}://`) + host + (path.endsWith('/') ? path.slice(0, -1) : path);
  return !rest || ignoreQuery ? page : page + withoutTracking(rest);
}

export const url: ValueType = {
  label: 'URL',
  noun: 'a URL',
  find,
  takes: ['ignoreQuery'],
  isAddress: true,
  ...comparedAs(plainForm),
};
