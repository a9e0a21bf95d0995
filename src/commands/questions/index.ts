import type { QuestionName } from '../table';
import { askComparison } from './comparison';
import { askKeys } from './key';
import { askMatch, askRelevance } from './match';
import type { Question } from './question';
import { askCount, askJoinSize, askOtherList, askSeparator, askSurvivor, likelySurvivor } from './simple';
import { askSuffix } from './suffix';
import { askTemplate } from './template';

export const QUESTIONS: Record<QuestionName, Question> = {
  suffix: { option: 'by', ask: askSuffix },
  template: { option: 'by', ask: askTemplate },
  sortKey: { option: 'by', ask: (asking) => askKeys(asking, 'order') },
  sameKey: { option: 'by', ask: (asking) => askKeys(asking, 'equality') },
  relevance: { option: 'by', ask: askRelevance },
  survivor: { option: 'keep', hasDefault: true, assumed: likelySurvivor, ask: askSurvivor },
  match: { option: 'match', ask: askMatch },
  otherList: { option: 'with', ask: askOtherList },
  comparison: { option: 'keep', assumed: () => ({ keep: 'onlyHere' }), ask: askComparison },
  count: { option: 'count', ask: askCount },
  joinSize: { option: 'size', ask: askJoinSize },
  separator: { option: 'separator', hasDefault: true, ask: askSeparator },
};
