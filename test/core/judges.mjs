// Real parsers, as judges of whether a text still holds the same things, order apart.
import MarkdownIt from 'markdown-it';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import ts from 'typescript';
import { parseAllDocuments } from 'yaml';

/** Equal for two values that differ only in the order of their members and elements. */
export function unordered(value, keepsArrays = false) {
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value) ?? 'undefined';
  if (!Array.isArray(value))
    return `{${Object.entries(value)
      .map(([name, member]) => `${JSON.stringify(name)}:${unordered(member, keepsArrays)}`)
      .sort()}}`;
  const elements = value.map((element) => unordered(element, keepsArrays));
  return `[${keepsArrays ? elements : elements.sort()}]`;
}

function json(text) {
  const errors = [];
  const value = parseJsonc(text, errors);
  if (errors.length > 0) throw new Error(`JSON error at offset ${errors[0].offset}`);
  return value;
}

function yaml(text) {
  return parseAllDocuments(text).map((document) => {
    if (document.errors.length > 0) throw document.errors[0];
    return document.toJS();
  });
}

export function parseTypeScript(text, type = 'ts') {
  const file = ts.createSourceFile(`file.${type}`, text, ts.ScriptTarget.Latest, true);
  if (file.parseDiagnostics.length > 0)
    throw new Error(ts.flattenDiagnosticMessageText(file.parseDiagnostics[0].messageText, ' '));
  return file;
}

function syntaxTree(node) {
  const children = [];
  node.forEachChild((child) => void children.push(syntaxTree(child)));
  return children.length > 0 ? [node.kind, ...children] : [node.kind, node.text ?? ''];
}

/** Each block's type and depth, with the words of its text. */
function markdown(text) {
  const tokens = new MarkdownIt({ html: true })
    .parse(text, {})
    .filter(({ nesting, type }) => nesting >= 0 && !/^(paragraph|bullet_list)/.test(type));
  return tokens.flatMap(({ type, level, content }) =>
    content
      ? content
          .split('\n')
          .filter((line) => line.trim())
          .map((line) => `${type} ${level} ${line.trim()}`)
      : `${type} ${level}`,
  );
}

const script = (type) => (text) => syntaxTree(parseTypeScript(text, type));

/** By file extension: the data in a text. Each throws if the text does not parse. */
export const JUDGES = { json, yaml, yml: yaml, toml: parseToml, md: markdown, ts: script('ts'), js: script('js') };
