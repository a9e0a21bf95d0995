import { opensWith } from '../items/blocks/code';
import { statement } from '../items/blocks/continuations';
import { blockLanguage } from '../items/blocks/language';
import { quote } from '../items/scan/strings';
import { C_COMMENTS, C_QUOTES, CURLY, curlyContinuations, PREPROCESSOR, scanCurly } from './curly';

const RAW_STRING = quote(/(?<![a-z_])R"[^\s()\\]{0,16}\(/, {
  close: (opener) => `)${opener.slice(2, -1)}"`,
  isMultiline: true,
  isRaw: true,
});

export const C = blockLanguage({
  name: 'C',
  extensions: 'c h cc cpp cxx hh hpp hxx m mm cu ino',
  ids: 'c cpp objective-c objective-cpp cuda-cpp',
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, RAW_STRING, ...C_QUOTES),
  decorator: /^\[\[/,
  dividers: [PREPROCESSOR, opensWith(/^(?:(?:public|protected|private):|@(?:interface|implementation|end)\b)/)],
  continuations: curlyContinuations(
    statement(/^(?:template|static|extern|inline|const|unsigned|struct|void|int|char|bool)\b/, /[\w*&>]$/),
  ),
});
