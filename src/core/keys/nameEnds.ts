// In the default order a name precedes the names that extend it, whatever closes it.

const HAS_CLOSER = /["'`[=(>]|:(?:\s|$)/;
const ENCLOSED = /"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`\n]*`|\[[^[\]\n]*\]/g;
const OPENING_NAME = /[^"'`[=(>\n]{0,200}?[^\s"'`[=(>](?=[=(>]|:(?:\s|$))/y;
const ONE_STRING = /^(?:"[^"\n]*"|'[^'\n]*')$/;
const HAS_OPENER = /["'`[]/;

function withTab(text: string, at: number): string {
  // Unlike `+`, this gives one flat string, and a million of those are much less to collect.
  return [text.slice(0, at), text.slice(at)].join('\t');
}

/** The text with a tab, which precedes every other character, before each mark that closes a name. */
export function withNamesEnded(text: string): string {
  if (!HAS_CLOSER.test(text)) return text;
  // Where nothing follows, leaving the mark out does the same.
  if (ONE_STRING.test(text)) return text.slice(0, -1);
  const enclosed = HAS_OPENER.test(text) ? text.replace(ENCLOSED, (found) => withTab(found, found.length - 1)) : text;
  OPENING_NAME.lastIndex = 0;
  return OPENING_NAME.test(enclosed) ? withTab(enclosed, OPENING_NAME.lastIndex) : enclosed;
}
