import ipaddr from 'ipaddr.js';
import { matchAt } from '../../util/patterns';
import type { Span } from '../../util/span';
import { ranksByCodePoint } from '../order/byteKeys';
import { fills, Fit, type ValueType } from './valueType';

// `10.0.0.1/8`, but not a part of `1.2.3.4.5.6`.
const V4 = /(?<!\d|\d\.)(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})(?!\d|\.\d{1,3}\.\d)(?:\/(\d{1,2})(?!\d))?/g;
// `fe80::1%eth0/64`, `::ffff:10.0.0.1`
const V6 =
  /(?<!\w)((?:[\da-f]{1,4}|(?=::))(?::[\da-f]{0,4}){2,8}(?:(?:\.\d{1,3}){3})?)(?!\w)(?:%\w{1,20})?(?:\/(\d{1,3})(?!\d))?/gi;

interface Address extends Span {
  /** The family, the address and the prefix length, as a text that sorts by code point. */
  sortable: string;
}

function toAddress(match: RegExpExecArray, bytes: number[], prefix: string | undefined): Address {
  const sortable = String.fromCharCode(bytes.length, ...bytes, Number(prefix ?? bytes.length * 8));
  return { start: match.index, end: match.index + match[0].length, sortable };
}

function firstV4(text: string): Address | undefined {
  for (let match = matchAt(V4, text, 0); match; match = V4.exec(text)) {
    // Read here, since ipaddr.js takes the "010" of a padded address for octal.
    const bytes = match.slice(1, 5).map(Number);
    if (bytes.every((byte) => byte < 256)) return toAddress(match, bytes, match[5]);
  }
  return undefined;
}

function firstV6(text: string): Address | undefined {
  for (let match = matchAt(V6, text, 0); match; match = V6.exec(text)) {
    const written = match[1].replace(/([^:]):$/, '$1');
    const isPlausible = written.includes('::') || written.split(':').length >= 7;
    if (isPlausible && (written !== '::' || match[2] || text === '::') && ipaddr.IPv6.isValid(written)) {
      return toAddress(match, ipaddr.IPv6.parse(written).toByteArray(), match[2]);
    }
  }
  return undefined;
}

function firstAddress(text: string): Address | undefined {
  const v4 = firstV4(text);
  const v6 = firstV6(text);
  return v4 && v6 ? (v6.start <= v4.start ? v6 : v4) : (v4 ?? v6);
}

function fit(value: string): Fit {
  const address = firstAddress(value);
  const port = address && /:\d+$/.exec(value.slice(address.end))?.[0];
  return fills(address, port ? value.slice(0, -port.length) : value) ? Fit.Sure : Fit.No;
}

export const ip: ValueType = {
  label: 'IP address',
  noun: 'an IP address',
  find: firstAddress,
  fit,
  identityOf: (text) => firstAddress(text)?.sortable,
  ranker: () => (texts) => ranksByCodePoint(texts.map((text) => text && firstAddress(text)?.sortable)),
};
