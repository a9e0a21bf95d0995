// The comments that open a file and speak of all of it, so that they do not move with the item below.
import { looksLikeMarker } from '../../text/markerLines';
import { oneOf, regex } from '../../text/patterns';
import type { Code } from './code';

const MOST_LINES = 200;
const LICENCE =
  /\bcopyright\b|©|SPDX-|@licen[cs]e\b|\blicen[cs]ed (?:under|to)\b|\b(?:MIT|BSD|Apache|L?GPL|Public)\b.*\blicen[cs]e|\bLICENSE file\b/i;
const TAG = oneOf('flow noflow jsx\\w* format prettier generated file fileoverview module \\w+-environment');
const TOOL = oneOf('pylint flake8 ruff mypy pyright isort coding vim');
// `@flow`, `eslint-disable`, `pylint: disable`, `DO NOT EDIT`
const PRAGMA = regex`@${TAG}\b|\b(?:es|ts|style)lint(?:-disable|-env)?(?![\w-])|\/\* ?globals? |\b${TOOL}:|-\*-|DO NOT EDIT`;

/** The line after them. */
export function headerEnd(code: Code): number {
  let end = 0;
  const isComment = (line: number): boolean =>
    line < code.lines.length && !code.hasCode(line) && !code.isEmpty(line) && !code.isDivider(line);
  for (let line = code.outline.bounds?.start ?? 0; line < Math.min(MOST_LINES, code.lines.length); line++) {
    const text = code.lines[line].slice(0, 400);
    if (looksLikeMarker(text) || (code.hasCode(line) && !(line === 0 && code.isDivider(line)))) break;
    const isLicence = LICENCE.test(text);
    if (!isLicence && !PRAGMA.test(text)) continue;
    const block = code.outline.parent[line]?.line ?? line;
    end = code.closure(block) + 1;
    // A licence in line comments goes on to the end of its paragraph.
    const isLineComment = end === block + 1 && !/\*\/\s*$/.test(text);
    while (isLicence && isLineComment && isComment(end)) end++;
  }
  return end;
}
