// The lines of a hosts file, in whatever file they stand.

/** `0.0.0.0 ads.example`. Its group is the first name. */
export const HOSTS_LINE =
  /^\s{0,80}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-fA-F]{0,4}:[\da-fA-F]{0,4}:[\w:.%]{0,60})\s+([\w*][\w.*-]*)(?=[\w.*\s-]*(?:#|$))/;

/** The names that a line gives an address, in lower case, and whether that is one of IPv6. */
export function hostsOf(text: string): { names: string[]; isV6: boolean } | undefined {
  if (!HOSTS_LINE.test(text)) return undefined;
  const [address, ...names] = text.split('#', 1)[0].trim().toLowerCase().split(/\s+/);
  return { names, isV6: address.includes(':') };
}
