import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';

// The library builds its tree by recursion, and running out of stack there can end the whole process.
const DEEPEST = 200;

/** The library makes an Error of each fault. In a Helm template with thousands, recording their stacks takes most of the time. */
function withoutStackTraces<Value>(work: () => Value): Value {
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  errors.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    errors.stackTraceLimit = limit;
  }
}

/** The text's documents, or nothing if it is nested too deep to parse. */
export function parseYaml(text: string, schema: 'core' | 'failsafe'): Document.Parsed[] | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > DEEPEST) return undefined;
  }
  // Looking for repeated keys takes quadratic time.
  return withoutStackTraces(() => [
    ...new Composer({ schema, uniqueKeys: false }).compose([...tokens, ...parser.end()]),
  ]);
}
