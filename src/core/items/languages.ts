// Everything that Lineup knows about a language. A new language is one row of LANGUAGES.

export interface Quote {
  /** Without capture groups. */
  open: RegExp;
  /** The closing text for the text that opened the string; the same text if left out. */
  close?: (opener: string) => string;
  isRaw?: boolean;
  /** Two closers in a row stand for one inside the string. */
  doublesCloser?: boolean;
  isMultiline?: boolean;
  /** Opens code inside the string, up to the matching bracket. */
  interpolation?: '${' | '$(';
}

/** Patterns are tried on a line without its indentation, unless they say otherwise. */
export interface Language {
  name: string;
  extensions: string;
  /** VS Code's language ids. */
  ids: string;
  fileNames?: RegExp;
  syntax?: 'yaml' | 'markup' | 'markdown' | 'table' | 'lines';
  lineComment?: RegExp;
  blockComment?: { open: string; close: string; nests?: boolean };
  quotes?: Quote[];
  /** Pairs, such as "()[]". */
  brackets?: string;
  /** Words that work as brackets where a command starts. */
  wordBrackets?: Record<string, string>;
  /** Tokens whose quotes, brackets and comment marks mean nothing. */
  opaque?: RegExp;
  hasRegexLiterals?: boolean;
  /** `<` right after a name may open a list of types. */
  hasGenerics?: boolean;
  /** A statement that would run into one above it that has no semicolon. */
  needsSemicolonAbove?: RegExp;
  hasHeredocs?: boolean;
  /** How indentation counts: "structure" where it alone nests, "none" where it means nothing. */
  indentation?: 'structure' | 'none';
  /** What parts the items inside brackets, besides line breaks. "required" where nothing else does. */
  commas?: 'required' | 'never';
  /** The last declaration of a block may lack its semicolon. */
  hasOptionalSemicolon?: boolean;
  /** A line that belongs to the item below it. */
  decorator?: RegExp;
  /** A line that stays, and that items do not cross. */
  divider?: RegExp;
  /** Items that must come before all others, and so trade places only with each other. */
  preamble?: RegExp;
  /** A divider, unless it is inside brackets. */
  section?: RegExp;
  /** A line that goes on with the block above, and cannot stand alone. */
  closer?: RegExp;
  /** A line that goes on with the one above, unless that one opens the same way. */
  operator?: RegExp;
  /** Code that the next line must go on with. */
  unfinished?: RegExp;
  /** An item that opens with `start` goes on while its code ends with `goesOn`. */
  statement?: { start: RegExp; goesOn: RegExp };
  /** Free text between the items would make the file invalid. */
  isData?: boolean;
}

const DOUBLE: Quote = { open: /"/ };
const SINGLE: Quote = { open: /'/ };
const TEXT_BLOCK: Quote = { open: /"""/, isMultiline: true };
const BRACKETS = '()[]{}';
const ANNOTATION = /^@(?!interface\b)[\w.]/;
const IMPORT = /^import\s/;
const HASH_COMMENT = /(?<!\S)#/;

const C_LIKE = {
  lineComment: /\/\//,
  blockComment: { open: '/*', close: '*/' },
  quotes: [DOUBLE, { open: /(?<!\d)'/ }],
  brackets: BRACKETS,
  hasGenerics: true,
  closer: /^(?:(?:else|catch|finally)\b(?!\s*[:,])|[>;])/,
  operator: /^(?:\.(?![.\d])|\?\.?|:(?!:)|&&?\s|\|\|?|\+\s|=>?\s)/,
  unfinished:
    /(?:[=&|:]|=>|[^+]\+|\s\?{1,2}|\s[-*/%]|[a-z)]\.|(?<![.\w])(?:else|function|extends|new|typeof|var|const))$/,
} satisfies Partial<Language>;

const PREPROCESSOR = String.raw`#\s*(?:if|ifdef|ifndef|elif|else|endif|region|endregion|pragma|nullable)\b`;
const NESTED_COMMENT = { open: '/*', close: '*/', nests: true };

const SHELL = {
  lineComment: /(?<![^\s;(])#/,
  quotes: [
    { open: /\$'/, close: (): string => "'", isMultiline: true },
    { open: /"/, isMultiline: true, interpolation: '$(' },
    { open: /'/, isMultiline: true, isRaw: true },
    { open: /`/, isMultiline: true },
  ],
  brackets: '(){}',
  wordBrackets: { if: 'fi', case: 'esac', do: 'done' },
  opaque: /\\.|<<<|\(\([^()]{0,200}\)\)/,
  hasHeredocs: true,
  commas: 'never',
  closer: /^(?:(?:then|else|elif|do)(?![\w=-])|;;)/,
  unfinished: /(?:&&|\|)$/,
} satisfies Partial<Language>;

const INI = {
  lineComment: /^\s*[#;!]/,
  commas: 'never',
  section: /^\[[^\]]*\]+\s*(?:[#;].*)?$/,
  closer: /^[)\]}]/,
} satisfies Partial<Language>;

const CSS = {
  blockComment: C_LIKE.blockComment,
  quotes: [DOUBLE, SINGLE],
  brackets: BRACKETS,
  opaque: /\\.|url\([^'"()]{0,5000}\)/,
  hasOptionalSemicolon: true,
  divider: /^@charset\b/,
  preamble: /^@(?:import|use|forward|namespace)\b/,
  closer: /^@else\b/,
  unfinished: /[,:]$/,
} satisfies Partial<Language>;

export const LANGUAGES: Language[] = [
  { name: 'CSV', extensions: 'csv', ids: 'csv', syntax: 'table', isData: true },
  { name: 'TSV', extensions: 'tsv tab', ids: 'tsv', syntax: 'table', isData: true },
  { name: 'Markdown', extensions: 'md markdown mdx', ids: 'markdown mdx', syntax: 'markdown' },
  { name: 'JSON Lines', extensions: 'jsonl ndjson', ids: 'jsonl', syntax: 'lines' },
  {
    name: 'JSON',
    extensions: 'json jsonc json5 code-workspace code-snippets',
    ids: 'json jsonc json5 snippets',
    lineComment: C_LIKE.lineComment,
    blockComment: C_LIKE.blockComment,
    quotes: [DOUBLE, SINGLE],
    brackets: '[]{}',
    indentation: 'none',
    closer: /^(?::|,$)/,
    unfinished: /:$/,
    isData: true,
  },
  {
    name: 'YAML',
    extensions: 'yaml yml',
    ids: 'yaml dockercompose github-actions-workflow',
    syntax: 'yaml',
    indentation: 'structure',
    commas: 'required',
    divider: /^# yaml-language-server:/,
    section: /^(?:(?:---|\.\.\.)(?:\s|$)|%[A-Z]|\{\{-? ?(?:if|else|end|range|with)\b)/,
    closer: /^:(?:\s|$)/,
    isData: true,
  },
  {
    name: 'TOML',
    extensions: 'toml',
    ids: 'toml',
    lineComment: /#/,
    quotes: [TEXT_BLOCK, { open: /'''/, isMultiline: true, isRaw: true }, DOUBLE, { open: /'/, isRaw: true }],
    brackets: '[]{}',
    indentation: 'none',
    section: /^\[/,
    isData: true,
  },
  { name: 'INI', extensions: 'ini cfg properties', ids: 'ini properties', ...INI },
  {
    name: '.env',
    extensions: 'env',
    ids: 'dotenv',
    fileNames: /^\.env\./,
    ...INI,
    lineComment: HASH_COMMENT,
    quotes: [
      { open: /(?<=^[\w. ]{1,200}= ?)["`]/, isMultiline: true },
      { open: /(?<=^[\w. ]{1,200}= ?)'/, isMultiline: true, isRaw: true },
    ],
  },
  {
    name: 'JavaScript',
    extensions: 'js mjs cjs jsx ts mts cts tsx',
    ids: 'javascript javascriptreact typescript typescriptreact',
    ...C_LIKE,
    quotes: [DOUBLE, SINGLE, { open: /`/, isMultiline: true, interpolation: '${' }],
    hasRegexLiterals: true,
    decorator: ANNOTATION,
    divider:
      /^(?:\.\.\.|['"]use \w+['"]|\/\/\/ <reference|\/\/ ?(?:#(?:end)?region|@ts-(?:no)?check|# sourceMappingURL))/,
    closer: /^(?:(?:else|catch|finally)\s*(?:[{(]|$)|else\s+\w|while\s*\(.*\);$|[>;]|\/>|<\/)/,
    needsSemicolonAbove: /^[([`]/,
    statement: { start: /^(?:export )?(?:var|let|const)\s/, goesOn: /,$/ },
  },
  {
    name: 'Python',
    extensions: 'py pyi pyw',
    ids: 'python',
    lineComment: /#/,
    quotes: [TEXT_BLOCK, { open: /'''/, isMultiline: true }, DOUBLE, SINGLE],
    brackets: BRACKETS,
    indentation: 'structure',
    commas: 'required',
    decorator: ANNOTATION,
    divider: /^(?:\*|\/,|from __future__\b|# ?-\*-|# ?(?:end)?region\b)/,
    section: /^[ru]?(?:"""|''')/,
    closer: /^(?:else|elif|except|finally)\b/,
  },
  {
    name: 'C',
    extensions: 'c h cc cpp cxx hh hpp hxx m mm cu ino',
    ids: 'c cpp objective-c objective-cpp cuda-cpp',
    ...C_LIKE,
    quotes: [
      {
        open: /(?<![a-z_])R"[^\s()\\]{0,16}\(/,
        close: (opener) => `)${opener.slice(2, -1)}"`,
        isMultiline: true,
        isRaw: true,
      },
      ...C_LIKE.quotes,
    ],
    decorator: /^\[\[/,
    divider: new RegExp(`^(?:${PREPROCESSOR}|(?:public|protected|private):|@(?:interface|implementation|end)\\b)`),
    statement: {
      start: /^(?:template|static|extern|inline|const|unsigned|struct|void|int|char|bool)\b/,
      goesOn: /[\w*&>]$/,
    },
  },
  {
    name: 'Java',
    extensions: 'java groovy gradle',
    ids: 'java groovy',
    ...C_LIKE,
    quotes: [TEXT_BLOCK, ...C_LIKE.quotes],
    decorator: ANNOTATION,
    divider: /^package\s/,
    preamble: IMPORT,
  },
  {
    name: 'Kotlin, Scala, Swift and Dart',
    extensions: 'kt kts scala swift dart',
    ids: 'kotlin scala swift dart',
    ...C_LIKE,
    blockComment: NESTED_COMMENT,
    quotes: [TEXT_BLOCK, { open: /'''/, isMultiline: true }, ...C_LIKE.quotes],
    decorator: ANNOTATION,
    divider: new RegExp(`^(?:package\\s|\\.\\.\\.|${PREPROCESSOR})`),
    preamble: IMPORT,
  },
  {
    name: 'C#',
    extensions: 'cs csx',
    ids: 'csharp',
    ...C_LIKE,
    quotes: [
      { open: /@\$?"/, close: () => '"', isMultiline: true, isRaw: true, doublesCloser: true },
      { open: /"{3,8}/, isMultiline: true, isRaw: true },
      ...C_LIKE.quotes,
    ],
    decorator: /^\[[A-Za-z]/,
    preamble: /^(?:global )?using (?!var\b|\()/,
    divider: new RegExp(`^(?:${PREPROCESSOR}|namespace [\\w.]+;)`),
  },
  {
    name: 'Go',
    extensions: 'go',
    ids: 'go',
    ...C_LIKE,
    quotes: [...C_LIKE.quotes, { open: /`/, isMultiline: true, isRaw: true }],
    divider: /^(?:package\s|\/\/go:build\b)/,
    preamble: IMPORT,
  },
  {
    name: 'Rust',
    extensions: 'rs',
    ids: 'rust',
    ...C_LIKE,
    blockComment: NESTED_COMMENT,
    quotes: [
      {
        open: /\b[bc]?r#{0,20}"/,
        close: (opener) => `"${opener.replace(/[^#]/g, '')}`,
        isMultiline: true,
        isRaw: true,
      },
      { open: /"/, isMultiline: true },
    ],
    // A lone quote opens a lifetime.
    opaque: /'(?:\\.[^']{0,8}|[^\\'])'/,
    decorator: /^#\[/,
    divider: /^(?:#!\[|\/\/!|\.\.\w)/,
    closer: /^(?:(?:else|where)\b|[>;])/,
  },
  {
    name: 'PHP',
    extensions: 'php',
    ids: 'php',
    ...C_LIKE,
    lineComment: /\/\/|#(?!\[)/,
    hasHeredocs: true,
    decorator: /^#\[/,
    divider: /^(?:<\?|\?>|\.\.\.|declare\(|namespace [\w\\]+;)/,
    closer: /^(?:else|elseif|catch|finally|end(?:if|for|foreach|while|switch))\b/,
  },
  { name: 'CSS', extensions: 'css', ids: 'css', ...CSS },
  { name: 'SCSS and Less', extensions: 'scss less', ids: 'scss less', ...CSS, lineComment: C_LIKE.lineComment },
  {
    name: 'HTML',
    extensions: 'html htm vue svelte',
    ids: 'html vue svelte',
    syntax: 'markup',
    commas: 'never',
    divider: /^<(?:\?|!doctype)/i,
  },
  {
    name: 'XML',
    extensions: 'xml xsd xsl xslt svg xhtml xaml plist csproj props resx',
    ids: 'xml xsl',
    syntax: 'markup',
    indentation: 'none',
    commas: 'never',
    divider: /^<(?:\?|!doctype)/i,
    isData: true,
  },
  { name: 'shell', extensions: 'sh bash zsh', ids: 'shellscript', ...SHELL },
  {
    name: 'Dockerfile',
    extensions: 'dockerfile',
    ids: 'dockerfile',
    ...SHELL,
    quotes: [DOUBLE, SINGLE],
    wordBrackets: undefined,
    divider: /^(?:FROM\s|# ?(?:syntax|escape)=)/,
  },
  {
    name: 'SQL',
    extensions: 'sql',
    ids: 'sql',
    lineComment: /--/,
    blockComment: C_LIKE.blockComment,
    quotes: [
      { open: /'/, isMultiline: true, isRaw: true },
      { open: /["`]/, isRaw: true },
      { open: /\$[a-z_]{0,30}\$/, isMultiline: true, isRaw: true },
    ],
    brackets: '()',
    divider: /^(?:go|commit|rollback|begin(?: transaction)?);?$/i,
    closer:
      /^(?:from|where|(?:group|order) by|having|limit|offset|values|on|union|except|intersect|returning|end|else|(?:(?:inner|left|right|full|cross|outer) ){0,2}join)(?![\w,])/i,
    operator: /^(?:and|or)\b/i,
    unfinished: /\b(?:union|all|except|intersect|as)$/i,
    statement: { start: /^(?:select|insert|update|delete|merge|create|alter|with)\s/i, goesOn: /[^;]$/ },
  },
];

/** For `items: "blocks"` in a file of no known language. */
export const ANY_LANGUAGE: Language = { name: 'text', extensions: '', ids: '', quotes: [DOUBLE], brackets: BRACKETS };

export function languageOf(fileName: string, languageId: string): Language | undefined {
  const name = (fileName.split(/[\\/]/).at(-1) ?? '').toLowerCase();
  const extension = name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : undefined;
  return (
    LANGUAGES.find(({ extensions }) => extension && extensions.split(' ').includes(extension)) ??
    LANGUAGES.find(({ fileNames }) => fileNames?.test(name)) ??
    LANGUAGES.find(({ ids }) => ids.split(' ').includes(languageId))
  );
}
