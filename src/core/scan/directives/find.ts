// Finds a template's directives, and which of them pair.
import type { Span } from '../../util/span';
import { GO_OPENER, type Directives, type Meaning } from './syntax';

export type Directive = Span & Meaning;

const LONGEST_BLOCK_TAG = 2000;

function partnerOf(text: string, open: number): number {
  const last = Math.min(text.length, open + LONGEST_BLOCK_TAG);
  for (let at = open, depth = 0; at < last; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (depth === 0) return at;
  }
  return -1;
}

export function directivesIn(text: string, families: Directives[]): Directive[] {
  const openers = new RegExp(families.map(({ opener }) => `(${opener.source})`).join('|'), 'g');
  const found: (Span & { body: string; family: Directives })[] = [];
  // Looking again for a closer that does not come would take quadratic time.
  const failures = families.map(() => 0);
  for (let match; (match = openers.exec(text));) {
    const index = match.slice(1).findIndex(Boolean);
    if (failures[index] > 20) continue;
    const { closer = '' } = families[index];
    // A comment may hold the marks of other directives.
    const comment = /^\{\{(?:(!--)|-? ?\/\*)/.exec(text.slice(match.index, match.index + 6));
    const from = comment ? text.indexOf(comment[1] ? '--}}' : '*/', openers.lastIndex) : openers.lastIndex;
    const close = from < 0 ? -1 : closer ? text.indexOf(closer, from) : partnerOf(text, match.index);
    if (close < 0) failures[index]++;
    if (close < 0) continue;
    // `-`, `+` and `~` beside a mark only trim white space.
    const body = text
      .slice(openers.lastIndex, close)
      .replace(/^[-+~]|[-+~]$/g, '')
      .trim();
    openers.lastIndex = close + (closer.length || 1);
    found.push({ start: match.index, end: openers.lastIndex, body, family: families[index] });
  }
  const evidence = {
    endedTags: new Set(found.flatMap(({ body }) => /^end(\w+)|^(\/)\w/.exec(body)?.findLast(Boolean) ?? [])),
    isGo: found.some(
      ({ body, family }) => family.closer === '}}' && (GO_OPENER.test(body) || /^(?:\.[A-Z]|\/\*|\$\w* :=)/.test(body)),
    ),
  };
  return found.map(({ start, end, body, family }) => ({ start, end, ...family.read(body, evidence) }));
}

export interface Paired {
  /** Each an opener, its branches and its closer; outer ones first. */
  blocks: Directive[][];
  unpaired: Directive[];
}

export function paired(directives: Directive[]): Paired {
  const { blocks, unpaired }: Paired = { blocks: [], unpaired: [] };
  const open: Directive[][] = [];
  for (const directive of directives) {
    const { effect, name } = directive;
    const block = open.at(-1);
    if (effect === 'opens') open.push([directive]);
    else if (effect === 'branches') (block ?? unpaired).push(directive);
    else if (effect !== 'closes') continue;
    else if (!block || block[0].name !== name) unpaired.push(directive);
    else blocks.push([...(open.pop() as Directive[]), directive]);
  }
  return { blocks: blocks.sort((a, b) => a[0].start - b[0].start), unpaired: unpaired.concat(open.flat()) };
}
