// In the default order a name precedes the names that extend it, whatever closes it.

const HAS_CLOSER = /["'`[=:(>]/;
const ENCLOSED = /"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`\n]*`|\[[^[\]\n]*\]/g;
const OPENING_NAME = /^[^"'`[=(>\n]{0,200}?[^\s"'`[=(>](?=[=(>]|:(?:\s|$))/;

/** The text with a tab, which precedes every other character, before each mark that closes a name. */
export function withNamesEnded(text: string): string {
  if (!HAS_CLOSER.test(text)) return text;
  return text.replace(ENCLOSED, (found) => `${found.slice(0, -1)}\t${found.slice(-1)}`).replace(OPENING_NAME, '$&\t');
}
