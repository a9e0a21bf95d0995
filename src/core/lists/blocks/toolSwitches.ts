// Comments that switch a tool off and on. What stands between them must stay between them.
import { oneOf, regex } from '../../util/patterns';

const TOOL = oneOf(
  String.raw`\w*lint\w* @formatter autopep8 autoprefixer biome black c8 checkstyle clang-format cspell detekt fmt isort istanbul jscs ` +
    'oxfmt phpcs prettier purgecss pyright resharper rtl rubocop ruff rustfmt spotless standard stylua swiftformat v8 yapf',
);
const SWITCH = oneOf('off on disable enable restore begin start end stop');
// `eslint-disable-next-line`, `swiftlint:disable:next` and `ReSharper disable once` go with their line.
const FOR_ONE_LINE = /[-: ](?:next|line|this|previous|once)\b/;
const TOOL_SWITCH = regex`^[^\w@]{1,8}(?:${TOOL}[-: ]{1,3}(?:ignore[- ])?${SWITCH}(?!\w|${FOR_ONE_LINE})|${/NOLINT(?:BEGIN|END)\b/i})`;

/** `comment` is a line without its indentation: `# fmt: off`, `// eslint-enable no-console`. */
export function switchesTool(comment: string): boolean {
  return TOOL_SWITCH.test(comment);
}
