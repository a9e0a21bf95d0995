/**
 * Keeps text from a document or the settings inert. Pickers and the status bar draw `$(name)` as an icon, and
 * notifications turn `[text](command:…)` into a link; a zero-width space breaks both and cannot be seen.
 */
export function plainText(text: string): string {
  return text.replace(/([$\]])\(/g, '$1\u200b(').replace(/[\r\n]+/g, ' ⏎ ');
}
