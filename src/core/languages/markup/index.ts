import { opensWith } from '../../items/blocks/code';
import { byIndentation } from '../../items/blocks/continuations';
import { blockLanguage, wholeLine } from '../../items/blocks/language';
import { scanMarkup } from './scanner';

const PROLOG = opensWith(/^<(?:\?|!doctype)/i);

export const MARKUP_LANGUAGES = [
  blockLanguage({
    name: 'HTML',
    extensions: 'html htm vue svelte',
    ids: 'html vue svelte',
    firstLine: /^<(?:!doctype )?html\b/i,
    scan: (lines) => scanMarkup(lines, true),
    lineContent: wholeLine,
    dividers: [PROLOG],
    continuations: [byIndentation],
  }),
  blockLanguage({
    name: 'XML',
    extensions: 'xml xsd xsl xslt svg xhtml xaml plist csproj props resx',
    ids: 'xml xsl',
    firstLine: /^<\?xml\s/,
    scan: (lines) => scanMarkup(lines, false),
    lineContent: wholeLine,
    indentation: 'none',
    dividers: [PROLOG],
    continuations: [],
    isData: true,
  }),
];
