import { opensWith } from '../../items/blocks/code';
import { byIndentation } from '../../items/blocks/continuations';
import { blockLanguage, wholeLine } from '../../items/blocks/language';
import { nameAt } from '../../items/names';
import { readElement } from './record';
import { scanMarkup } from './scanner';

/** The attribute that names an element, else all from its tag on; or the name of an attribute. */
const ELEMENT_NAME = nameAt(/^<[^>]*?\s(?:[\w]+:)?(?:name|id|key|include)=["']([^"']*)|^<([^]*)|^([\w:.@-]+)=/i);
const COMMENT = { opener: '<!--', closer: '-->' };
const PROLOG = opensWith(/^<(?:\?|!doctype)/i);

export const MARKUP_LANGUAGES = [
  blockLanguage({
    name: 'HTML',
    extensions: 'html htm vue svelte',
    ids: 'html vue svelte',
    names: [ELEMENT_NAME],
    readRecord: readElement,
    firstLine: /^<(?:!doctype )?html\b/i,
    scan: (lines) => scanMarkup(lines, true),
    comments: () => [COMMENT],
    lineContent: wholeLine,
    dividers: [PROLOG],
    continuations: [byIndentation],
  }),
  blockLanguage({
    name: 'XML',
    extensions: 'xml xsd xsl xslt svg xhtml xaml plist csproj props resx',
    ids: 'xml xsl',
    names: [ELEMENT_NAME],
    readRecord: readElement,
    firstLine: /^<\?xml\s/,
    scan: (lines) => scanMarkup(lines, false),
    comments: () => [COMMENT],
    lineContent: wholeLine,
    indentation: 'none',
    dividers: [PROLOG],
    continuations: [],
    isData: true,
  }),
];
