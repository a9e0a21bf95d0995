// A key with one switch thrown, such as "mail, ignoring case". Typing the switch's name offers it for every key.
import type { Key } from '../../core/keys/key';
import { FOLDS, type Purpose } from '../../core/pointing/suggest';
import type { Arguments } from '../../core/steps/recipe';
import type { Op } from '../../core/steps';
import type { Row } from '../../editor/picker';

export interface KeyChoice {
  keys: Key[];
  /** Other options that go with it. */
  options?: Arguments;
  /** Another key follows. */
  goesOn?: boolean;
}

type Variant = [name: string, key: Key, options?: Arguments];

function variantsFor(op: Op, purpose: Purpose): Variant[] {
  const all: Variant[] = [
    ...FOLDS,
    ['ignoring case, accents and punctuation', Object.assign({}, ...FOLDS.map(([, key]) => key)) as Key],
  ];
  if (purpose === 'order') all.push(['descending', { descending: true }]);
  if (op === 'group') all.push(['gathered', {}, { adjacent: false }]);
  return all;
}

/** The rows with each switch that a typed word begins to name. */
export function typedVariants(rows: Row<KeyChoice>[], typed: string, op: Op, purpose: Purpose): Row<KeyChoice>[] {
  const words = typed.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const named = variantsFor(op, purpose).filter(([name]) =>
    words.some((word) => word !== 'and' && name.split(/\W+/).some((own) => own.startsWith(word))),
  );
  return rows
    .filter(({ label }) => !label.includes(', ignoring'))
    .flatMap(({ label, description, value }) =>
      named.map(([name, change, options]) => ({
        label: `${label}, ${name}`,
        description,
        value: value && {
          keys: value.keys.map((key) => ({ ...key, ...change })),
          options: { ...value.options, ...options },
        },
      })),
    );
}
