// What kind of member a declaration is. At the cursor, one kind does not pass another.
import type { Grammar } from '../blocks/grammar';
import { nameIn } from '../names';
import type { Item, PossibleList } from './form';
import { innermostLead } from './framing';

export interface Member {
  name: string;
  kind: 'field' | 'constructor' | 'method' | 'type';
}

function nameOf(rules: Grammar, text: string): { name: string; rest: string } | undefined {
  const found = nameIn(text, { names: rules.names, grammar: rules });
  return found && { name: text.slice(found.start, found.end), rest: text.slice(found.end) };
}

/** The name of the type whose members these are, which may be "". Nothing if they are no members. */
export function ownerOf(rules: Grammar, { lead, opener, separator }: PossibleList): string | undefined {
  const head = innermostLead(lead) + (opener === '{' ? '{' : '');
  return head && separator === '\n' && rules.declarations?.type.test(head)
    ? (nameOf(rules, head)?.name ?? '')
    : undefined;
}

/** Nothing if it has no name. */
export function memberOf(rules: Grammar, owner: string, { text, shape }: Item): Member | undefined {
  const [{ declarations }, found] = [rules, nameOf(rules, text)];
  if (!declarations || !found) return undefined;
  const { name, rest } = found;
  if (declarations.type.test(shape.replace(/\(\)/g, '').split('=')[0])) return { name, kind: 'type' };
  const hasParameters = /^[?!]?\s*[<(]/.test(rest) && !/^(?:indirect )?case\b/.test(shape);
  if (!hasParameters && !declarations.method.test(shape)) return { name, kind: 'field' };
  return { name, kind: name === owner || declarations.maker.test(name) ? 'constructor' : 'method' };
}
