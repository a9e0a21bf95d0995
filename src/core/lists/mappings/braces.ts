import { skeleton } from '../../util/masked';
import { checkDepth } from '../blocks/code';
import type { InlineList } from '../inline/inlineList';
import { Passage } from '../inline/passage';
import type { MappingFinder } from '../language';
import { SPREAD } from '../spread';

// The mappings in braces whose entries can trade places as bare text.

const HEAD = 400;

export const mappingsInBraces: MappingFinder = (code, onLeft) => {
  const { entry, isShorthand, isData } = code.rules;
  checkDepth(code);
  const passage = new Passage(code);
  return [...(code.outline.commas?.keys() ?? [])].flatMap((frame): InlineList[] => {
    const list = frame.opener === '{' ? passage.commaListIn(frame) : undefined;
    if (!list || !frame.end || list.hasDirectives) return [];
    const { items } = list;
    const heads = items.map(({ start, end }) => passage.text.slice(start, Math.min(end, start + HEAD)));
    if (!heads.some((head) => entry?.test(head))) return [];
    if (list.hasComments) {
      if (list.isCrowded) onLeft(frame.line, 'has comments and several keys on one line');
      return [];
    }
    const body = (): string => skeleton(passage.line().masked.slice(items[0].start, items[items.length - 1].end));
    const areEntries = heads.every((head) => entry?.test(head) || SPREAD.test(head) || isShorthand?.(head));
    // Semicolons end statements, and the body of a heredoc would stay behind.
    if (!areEntries || (!isData && /;|<<[~-]?["'A-Z]/.test(body()))) return [];
    return [passage.listOf(items, { lines: { start: frame.line, end: frame.end.line + 1 } })];
  });
};
