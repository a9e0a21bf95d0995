import { opensWith, type LineTest } from '../../items/blocks/code';
import { byIndentation } from '../../items/blocks/continuations';
import { blockLanguage, type Family } from '../../items/blocks/language';
import type { Guest, Language } from '../../items/language';
import { nameAt } from '../../items/names';
import { withDirectives } from '../../items/templates/scan';
import { MUSTACHES, SVELTE_BLOCKS, TEMPLATES, type Directives } from '../../items/templates/syntax';
import { Template } from '../../items/templates/template';
import type { Scan } from '../../items/scan/outline';
import type { Comment } from '../../text/comment';
import { JAVASCRIPT, TYPESCRIPT } from './guests';
import { readElement } from './record';
import { scanMarkup, type Dialect } from './scanner';

const MARKUP = {
  names: [
    // The attribute that names an element, else all from its tag on.
    nameAt(/^<[^>]*?\s(?:\w+:)?(?:name|id|key|include)=["']([^"']*)|^<([^]*)/i),
    // An attribute, or an entry of an object in a script.
    nameAt(/^([\w:.@#|*()[\]-]+)=|^([\w$]+):\s/),
  ],
  readRecord: readElement,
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

/** A script in a template may hold that template's directives. */
function inTemplate(guest: Guest): Guest {
  return { ...guest, language: guest.language.rescanned?.((scan) => withDirectives(scan)) ?? guest.language };
}

function page(
  own: Pick<Language, 'name' | 'extensions' | 'ids' | 'firstLine'> & Family,
  dialect: Partial<Dialect>,
  families: Directives[],
): Language {
  const html = { isHtml: true, ...dialect };
  const outline: Scan = (lines, notesCommas) => scanMarkup(lines, html, notesCommas).outline;
  return blockLanguage({
    ...MARKUP,
    isScaffold: isInExpression,
    continuations: [byIndentation],
    ...own,
    scan: families.length > 0 ? withDirectives(outline, { families }) : outline,
    guestsIn(lines): Guest[] {
      const { guests } = scanMarkup(families.length > 0 ? new Template(lines, families).plainLines() : lines, html);
      return dialect.hasComponents
        ? guests
        : guests.map((guest) => (guest.kind === 'part' ? inTemplate(guest) : guest));
    },
    hasWordLists: (code, line) => !isInExpression(code, line),
  });
}

/** HTML in which Toggle Comment writes the template's own comment. */
function templatePage(name: string, extensions: string, ids: string, comment: Comment): Language {
  // Without an extension for them, VS Code opens these as HTML, and .erb as Ruby.
  return page({ name, extensions, ids, refines: 'html ruby', comments: () => [comment] }, {}, TEMPLATES);
}

export const MARKUP_LANGUAGES = [
  templatePage('Jinja and Twig', 'jinja jinja2 njk twig', 'django-html jinja-html nunjucks twig', {
    opener: '{#',
    closer: '#}',
  }),
  templatePage('ERB and EJS', 'erb ejs', 'erb html.erb ejs', { opener: '<%#', closer: '%>' }),
  templatePage('Handlebars', 'hbs handlebars mustache', 'handlebars', { opener: '{{!--', closer: '--}}' }),
  page(
    {
      name: 'HTML',
      extensions: 'html htm liquid gohtml',
      ids: 'html liquid',
      firstLine: /^<(?:!doctype )?html\b/i,
    },
    {},
    TEMPLATES,
  ),
  page(
    {
      name: 'Vue',
      extensions: 'vue',
      ids: 'vue',
      refines: 'html',
      isScaffold: isElse,
      continuations: [({ code, next }): true | undefined => isElse(code, next) || undefined, byIndentation],
    },
    { hasComponents: true },
    [MUSTACHES],
  ),
  page(
    { name: 'Svelte', extensions: 'svelte', ids: 'svelte', refines: 'html' },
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
    extensions: 'xml xsd xsl xslt svg xhtml xaml plist csproj props resx',
    ids: 'xml xsl',
    ...MARKUP,
    firstLine: /^<\?xml\s/,
    scan: (lines, notesCommas) => scanMarkup(lines, { isHtml: false }, notesCommas).outline,
    indentation: 'none',
    continuations: [],
    isData: true,
  }),
];
