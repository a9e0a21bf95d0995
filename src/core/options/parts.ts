// Schema pieces whose messages name the option and say what it takes.
import * as v from 'valibot';
import { isRecord } from '../util/collections';
import { Refusal } from '../util/refusal';
import { clip, quote, quoteSome, unknownName } from '../util/wording';

type Issue = v.BaseIssue<unknown>;
type Schema<Value> = v.GenericSchema<Value>;

// Valibot knows an issue's path only after the message is made; `check` fills this in.
const OPTION = '\u0000';

export function expected(what: string): (issue: Issue) => string {
  return (issue) => `${OPTION} must be ${what}, not ${clip(JSON.stringify(issue.input) ?? 'empty', 60)}.`;
}

export function described<Value>(schema: Schema<Value>, description: string): Schema<Value> {
  return v.pipe(schema, v.description(description));
}

export function optional<Value>(
  schema: Schema<Value>,
  description: string,
): v.OptionalSchema<Schema<Value>, undefined> {
  return v.optional(described(schema, description));
}

export const flag: Schema<boolean> = v.boolean(expected('true or false'));
export const anyText: Schema<string> = v.string(expected('a text'));
export const someText: Schema<string> = v.pipe(v.string(expected('a text')), v.minLength(1, `${OPTION} is empty.`));

export function wholeNumber(least: number): Schema<number> {
  const message = expected(`a whole number from ${least}`);
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
}

const nonZeroMessage = expected('a whole number from 1, or from -1 to count from the end');
export const position: Schema<number> = v.pipe(
  v.number(nonZeroMessage),
  v.integer(nonZeroMessage),
  v.notValue(0, nonZeroMessage),
);

export function arrayOf<Value>(item: Schema<Value>, what: string): Schema<Value[]> {
  return v.pipe(v.array(item, expected(`a list of ${what}`)), v.minLength(1, `${OPTION} is an empty list.`));
}

export function choice<const Value extends string>(values: readonly Value[]): Schema<Value> {
  return v.picklist(values, (issue) =>
    typeof issue.input === 'string'
      ? unknownName(`${OPTION} value`, issue.input, values)
      : expected(`one of ${quoteSome(values, 20)}`)(issue),
  );
}

export function either<const Options extends Schema<unknown>[]>(
  options: Options,
  what: string,
): Schema<v.InferOutput<Options[number]>> {
  return v.union(options, expected(what));
}

/** An object with any keys. Valibot's own drops those called `constructor`, `prototype` and `__proto__`. */
export function anyKeys<Value>(value: Schema<Value>, what: string): Schema<Record<string, Value>> {
  const record = v.record(v.string(), value, expected(what));
  const disguise = (key: string): string => (/^(?:constructor|prototype|__proto__)$/.test(key) ? `${key} ` : key);
  const run: (typeof record)['~run'] = ({ value: input }, config) => {
    const safe = isRecord(input)
      ? Object.fromEntries(Object.entries(input).map(([key, own]) => [disguise(key), own]))
      : input;
    return { ...record['~run']({ value: safe }, config), value: input as never };
  };
  return { ...record, '~run': run };
}

export type OptionsSchema<Entries extends v.ObjectEntries> = v.StrictObjectSchema<Entries, (issue: Issue) => string>;

/** The object that these options describe. */
export type Values<Entries extends v.ObjectEntries> = v.InferOutput<v.StrictObjectSchema<Entries, undefined>>;

/** An object that takes these options and no others. */
export function options<const Entries extends v.ObjectEntries>(entries: Entries): OptionsSchema<Entries> {
  return v.strictObject(entries, (issue: Issue) => {
    if (issue.expected === 'never' && issue.input === 'template' && 'by' in entries)
      return 'A template is part of a key: write "by": { "template": … }.';
    if (issue.expected === 'never') return unknownName('option', String(issue.input), Object.keys(entries));
    return issue.expected === 'Object' ? expected('an object')(issue) : `The option ${OPTION} is missing.`;
  });
}

function isMisspelling(issue: Issue): boolean {
  return issue.expected === 'never' || (issue.type === 'picklist' && typeof issue.input === 'string');
}

/** The issue that says most: a misspelling before what it left missing, and the branch of a union that was meant. */
function explain(issues: readonly Issue[], outer: string): string {
  const issue = issues.find(isMisspelling) ?? issues[0];
  const named = issue.path?.findLast((step) => typeof step.key === 'string');
  const name = named ? quote(String(named.key)) : outer;
  // Valibot takes a list for an object whose options are called "0", "1" and so on.
  const isListAsObject = (branch: Issue): boolean =>
    branch.path?.[0].type === 'object' && Array.isArray(branch.path[0].input);
  const meant = issue.issues?.filter(
    (branch) => !isListAsObject(branch) && (branch.path || branch.kind === 'validation' || isMisspelling(branch)),
  );
  return meant?.length ? explain(meant, name) : issue.message.replace(OPTION, () => name);
}

/** `input` as the schema's type, or a refusal. `what` names the input as a whole. */
export function check<Value>(schema: Schema<Value>, input: unknown, what: string): Value {
  const result = v.safeParse(schema, input);
  if (!result.success) throw new Refusal(explain(result.issues, what));
  return result.output;
}

/** Runs `work`, and says in any refusal where it arose. */
export function within<Value>(place: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${place}: ${error.message}`, error.remedies) : error;
  }
}
