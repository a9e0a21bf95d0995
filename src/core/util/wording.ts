import { distance } from 'fastest-levenshtein';

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(noun: string): string {
  return noun.endsWith('ry') ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

/** "1 line", "1,200 lines". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural(noun)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function quote(text: string): string {
  return `"${clip(text, 120).replaceAll('\n', '⏎').replaceAll('\t', '⇥')}"`;
}

export function quoteSome(texts: readonly string[], most = 12): string {
  const shown = texts.slice(0, most).map(quote).join(', ');
  return texts.length > most ? `${shown} and ${formatCount(texts.length - most)} more` : shown;
}

/** '"a", "b" or "c"' */
export function anyOf(texts: readonly string[]): string {
  return texts
    .map(quote)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or ');
}

/** 'Unknown template "weekday". Did you mean "weekdays"?' */
export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const opening = `Unknown ${kind} ${quote(name)}.`;
  if (valid.length === 0) return opening;
  const typed = name.slice(0, 100).toLowerCase();
  const costs = valid.map((candidate) => {
    const other = candidate.slice(0, 100).toLowerCase();
    const isAbbreviation = typed.length > 2 && (other.startsWith(typed) || typed.startsWith(other));
    return Math.min(distance(typed, other), isAbbreviation ? 2 : Infinity);
  });
  const least = costs.reduce((a, b) => Math.min(a, b));
  const guess = `${opening} Did you mean ${quote(valid[costs.indexOf(least)])}?`;
  return least <= 2 || valid.length === 1 ? guess : `${guess} There are ${quoteSome(valid, 24)}.`;
}
