import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { lineComment } from '../items/scan/comments';
import { heredoc } from '../items/scan/strings';
import { C_COMMENTS, C_QUOTES, CURLY, scanCurly } from './curly';

export const PHP = blockLanguage({
  name: 'PHP',
  extensions: 'php',
  ids: 'php',
  ...CURLY,
  scan: scanCurly(
    lineComment(/#(?!\[)/),
    ...C_COMMENTS,
    heredoc(/<<< ?(?:'\w+'|"\w+"|[A-Za-z_]\w*)/, { isInline: true }),
    ...C_QUOTES,
  ),
  decorator: /^#\[/,
  dividers: [opensWith(/^(?:<\?|\?>|\.\.\.|declare\(|namespace [\w\\]+;)/)],
  closer: /^(?:else|elseif|catch|finally|end(?:if|for|foreach|while|switch))\b/,
});
