import { RAW_LINES, Refusal } from './refusal';

export const MAX_RESULT_LENGTH = 50 * 1024 * 1024;
export const MAX_NESTING = 1000;

export function checkResultLength(characters: number): void {
  if (characters <= MAX_RESULT_LENGTH) return;
  const megabytes = Math.ceil(characters / 1024 / 1024).toLocaleString('en');
  throw new Refusal(`The result would be about ${megabytes} MB, and the limit is 50 MB. Use fewer lines.`);
}

export function tooDeep(line: number): Refusal {
  return new Refusal(`Line ${line + 1} is nested more than 1,000 deep.`, [RAW_LINES]);
}
