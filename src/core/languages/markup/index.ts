import { Code, opensWith, type LineTest } from '../../lists/blocks/code';
import { byIndentation } from '../../lists/blocks/continuations';
import type { Continuation } from '../../lists/blocks/grammar';
import { stays } from '../../lists/blocks/holds';
import { blockLanguage, type Family } from '../../lists/blocks/language';
import { form, FREE, type Form } from '../../lists/cursor/form';
import { NO_LIST } from '../../lists/cursor/reasons';
import { withAnyDirectives, withDirectives } from '../../scan/directives/scan';
import { MUSTACHES, SVELTE_BLOCKS, USUAL_DIRECTIVES, type Directives } from '../../scan/directives/syntax';
import type { Language } from '../../lists/language';
import { nameAt } from '../../lists/names';
import type { Scan } from '../../scan/outline';
import type { Slot } from '../../lists/slots';
import { ATTRIBUTE_SPREAD } from '../../lists/spread';
import type { Comment } from '../../util/comment';
import { firstGroup, oneOf, regex } from '../../util/patterns';
import { angularBindings, fetchOptions, svelteDirectives, svelteLimits, vueBindings } from '../shared/attributeOrders';
import { ATTRIBUTES, CLASS_NAMES, PAGE_FORMS } from '../shared/lists';
import { JAVASCRIPT, TYPESCRIPT } from './guests';
import { readElement } from './record';
import { scanMarkup, type Dialect, type MarkupOutline } from './scanner';

const MARKUP = {
  names: [
    // The attribute that names an element, else all from its tag on.
    nameAt(/^<[^>]*?\s(?:\w+:)?(?:name|id|key|include)=["']([^"']*)|^<([^]*)/i),
    // An attribute, or an entry of an object in a script.
    nameAt(/^([\w:.@#|*()[\]-]+)=|^([\w$]+):\s/),
  ],
  readRecord: readElement,
  mappingKind: 'attributes',
  comments: (): Comment[] => [{ opener: '<!--', closer: '-->' }],
  dividers: [opensWith(/^<(?:\?|!doctype)/i)],
} satisfies Family;

/** The lines of an expression are its own language's to read. */
const isInExpression: LineTest = (code, line) => code.outline.parent[line]?.holdsExpression === true;

/** `<p v-else>` cannot stand apart from its `v-if`. */
const isElse: LineTest = (code, line) => {
  const tag = code.bracket(line + 1) === '<' ? code.outline.parent[line + 1]?.end?.line : line;
  return /^\s*<\w[^>]*\sv-else\b/.test(
    code.masked({ start: line, end: Math.min(tag ?? line, line + 100) + 1 }).slice(0, 4000),
  );
};

/** A `dt` is one with the `dd` elements that follow it, and with any other `dt` that shares them. */
const termsContinue: Continuation = ({ code, start, last, head }) => {
  if (!/^<dt[\s>]/i.test(code.head(start))) return undefined;
  const hasNoDefinition = (): boolean => !/<dd[\s>]/i.test(code.text({ start, end: last + 1 }));
  const isShared = (): boolean =>
    /^<dt[\s>]/i.test(head) && hasNoDefinition() && /<dd[\s>]/i.test(code.lines.slice(last, last + 5).join());
  return /^<dd[\s>]/i.test(head) || isShared() || undefined;
};

/** The words of a wrapped `<!DOCTYPE …>` have no names, as attributes do. */
const DOCTYPE_WORDS = form({ opener: '<' }, ({ items }) =>
  items.some(({ text }) => /^["']/.test(text)) ? { why: NO_LIST.unknown } : undefined,
);

/** The children of data are a list. Those of a drawing, a window or a schema are not, nor the keys and values of a plist. */
const xmlChildren: Form = ({ code, opener, items, isInLine }) => {
  if (isInLine || (opener !== 'element' && opener !== '')) return undefined;
  const isLayout = /<(?:svg|html|xsl:\w+|xsd?:schema)\b|\/xaml\b/.test(code.lines.slice(0, 10).join('').slice(0, 2000));
  const hasKeys = items.some(({ text }) => text.startsWith('<key>'));
  return isLayout || hasKeys ? { why: hasKeys ? NO_LIST.unknown : NO_LIST.layout } : FREE;
};

// Android's resources, the entries of a .resx and the units of XLIFF. Other elements with a name may depend on their order.
const ENTRY_TAG = oneOf(
  'string plurals string-array integer-array array bool color dimen integer data trans-unit unit group',
);
const ENTRY = regex`^\s*<(?:${ENTRY_TAG}\s(?:[^>]*?\s)?(?:name|id)|item\s+quantity)=(?:"([^"]*)"|'([^']*)')`;

function keyOfElement(code: Code, { start, end }: Slot): string | undefined {
  return firstGroup(ENTRY, code.text({ start, end: Math.min(end, start + 10) }).slice(0, 2000));
}

function page(
  own: Pick<Language, 'name' | 'extensions' | 'ids' | 'firstLine'> & Family,
  dialect: Partial<Dialect>,
  families: Directives[],
): Language {
  const html = { isHtml: true, ...dialect };
  const scanPage: Scan = (lines, notesCommas) => scanMarkup(lines, html, notesCommas);
  const scan = withAnyDirectives(families.length > 0 ? withDirectives(scanPage, { families }) : scanPage);
  return blockLanguage({
    ...MARKUP,
    isScaffold: isInExpression,
    continuations: [termsContinue, byIndentation],
    forms: PAGE_FORMS,
    bareLists: [CLASS_NAMES],
    holds: [stays(ATTRIBUTE_SPREAD, (code, line) => code.bracket(line) === '<')],
    textHolds: [angularBindings],
    ...own,
    scan,
    guestsIn: (document) =>
      (document.outline(scan) as MarkupOutline).guests.map((guest) => ({
        ...guest,
        hasDirectives: guest.kind === 'part' && !dialect.hasComponents,
      })),
    hasWordLists: (code, line) => !isInExpression(code, line),
  });
}

/** HTML in which Toggle Comment writes the template's own comment. */
function pageWithDirectives(name: string, extensions: string, ids: string, comment: Comment): Language {
  // Without an extension for them, VS Code opens these as HTML, and .erb as Ruby.
  return page({ name, extensions, ids, refines: 'html ruby', comments: () => [comment] }, {}, USUAL_DIRECTIVES);
}

export const MARKUP_LANGUAGES = [
  pageWithDirectives('Jinja and Twig', 'jinja jinja2 njk twig', 'django-html jinja-html nunjucks twig', {
    opener: '{#',
    closer: '#}',
  }),
  pageWithDirectives('ERB and EJS', 'erb ejs', 'erb html.erb ejs', { opener: '<%#', closer: '%>' }),
  pageWithDirectives('Handlebars', 'hbs handlebars mustache', 'handlebars', { opener: '{{!--', closer: '--}}' }),
  page(
    {
      name: 'HTML',
      extensions: 'html htm liquid gohtml',
      ids: 'html liquid',
      firstLine: /^<(?:!doctype )?html\b/i,
    },
    {},
    USUAL_DIRECTIVES,
  ),
  page(
    {
      name: 'Vue',
      extensions: 'vue',
      ids: 'vue',
      refines: 'html',
      isScaffold: isElse,
      textHolds: [vueBindings],
      continuations: [
        ({ code, next }): true | undefined => isElse(code, next) || undefined,
        termsContinue,
        byIndentation,
      ],
    },
    { hasComponents: true },
    [MUSTACHES],
  ),
  page(
    {
      name: 'Svelte',
      extensions: 'svelte',
      ids: 'svelte',
      refines: 'html',
      textHolds: [svelteLimits, svelteDirectives, fetchOptions],
    },
    { hasComponents: true, inBraces: TYPESCRIPT },
    SVELTE_BLOCKS,
  ),
  page(
    { name: 'Astro', extensions: 'astro', ids: 'astro', refines: 'html', foreignLines: () => 0 },
    { hasComponents: true, inBraces: JAVASCRIPT, inFrontMatter: TYPESCRIPT },
    [],
  ),
  blockLanguage({
    name: 'XML',
    extensions: 'xml xsd xsl xslt svg xhtml xaml plist csproj props resx resw xlf xliff',
    ids: 'xml xsl',
    ...MARKUP,
    firstLine: /^<\?xml\s/,
    scan: (lines, notesCommas) => scanMarkup(lines, { isHtml: false }, notesCommas),
    indentation: 'none',
    forms: [DOCTYPE_WORDS, ATTRIBUTES, xmlChildren],
    keyOfBlock: keyOfElement,
    continuations: [],
    isData: true,
  }),
];
