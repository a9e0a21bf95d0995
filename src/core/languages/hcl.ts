import { opensWith } from '../items/blocks/code';
import { atOperator, untilCommaIn, whileUnfinished } from '../items/blocks/continuations';
import type { Regrouping } from '../items/blocks/grammar';
import { staysIf } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { NO_BODIES } from '../items/blocks/removal';
import { commas } from '../items/blocks/separators';
import { byKinds } from '../items/cursor/form';
import { DATA_FORMS, KEYED } from '../items/cursor/forms';
import { entryKey, nameAt } from '../items/names';
import { brackets } from '../items/scan/brackets';
import { blockComment, lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { heredoc, stringToken } from '../items/scan/strings';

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
