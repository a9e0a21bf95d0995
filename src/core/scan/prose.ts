import { maskedBy } from './scannedText';
import { scanFor } from './scanner';
import { opaque, stringToken } from './strings';

/** Text in no language has quotes, but the one in "it's" opens nothing. */
export const scanProse = scanFor(
  stringToken(/["`]/),
  opaque(/(?<![\w\u00c0-\uffff])'(?:[^'\\]|\\.|(?<=\w)'(?=\w)){0,500}'(?!\w)/),
);

export function maskedProse(text: string): string {
  return /["'`]/.test(text) ? maskedBy(scanProse, text) : text;
}
