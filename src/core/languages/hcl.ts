import { opensWith } from '../lists/blocks/code';
import { atOperator, untilCommaIn, whileUnfinished } from '../lists/blocks/continuations';
import type { Regrouping } from '../lists/blocks/grammar';
import { staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas } from '../lists/blocks/separators';
import { byKinds } from '../lists/cursor/form';
import { DATA_FORMS, KEYED } from '../lists/cursor/forms';
import { entryKey, nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { heredoc, stringToken } from '../scan/strings';

/** The comma after a heredoc cannot stand on its last line. */
const heredocStays: Regrouping = (code, slots) => {
  const needsCommas = /[([]/.test(code.bracket(slots[0].start));
  const last = slots[slots.length - 1];
  return needsCommas && code.outline.parent[last.end - 1]?.opener === 'heredoc' ? [slots.slice(0, -1)] : undefined;
};

export const HCL = blockLanguage({
  name: 'HCL',
  extensions: 'tf tfvars hcl nomad tofu',
  ids: 'terraform terraform-vars hcl opentofu',
  scan: scanFor(
    lineComment('#'),
    lineComment('//'),
    blockComment('/*', '*/'),
    heredoc(/<<-?[A-Za-z_][\w-]*/, { isInline: true }),
    stringToken(/"/, { interpolation: '${', escapes: /\$\$\{/y }),
    brackets(),
  ),
  operator: /^(?:[?:]|&&|\|\||=>|if\b(?! *=))/,
  unfinished: /(?:[=?:]|&&|\|\||=>)$/,
  continuations: [untilCommaIn('(['), whileUnfinished, atOperator],
  indentation: 'none',
  names: [nameAt(/^[\w-]+ (?:"[^"]*" )?"([^"]*)" *\{|^([\w-]+) *\{/, true), entryKey],
  dividers: [opensWith(/^for \w+(?:, ?\w+)? in\b/)],
  isDeclarative: true,
  // An attribute has an equals sign, and a block has none.
  forms: byKinds(DATA_FORMS, ({ shape }) => String(KEYED.test(shape))),
  bodyHead: NO_BODIES,
  entry: /^(?:[\w.-]+|"[^"]*")\s*[=:{]/,
  separators: [commas],
  regroupings: [heredocStays],
  holds: [staysIf((code, slot) => code.tail(code.tip(slot).line).endsWith('...'))],
});
