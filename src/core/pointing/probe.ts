import type { List } from '../lists/list';
import type { Context } from '../keys/context';
import type { Key } from '../keys/key';
import { keyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import type { Layout } from '../options/layout';
import type { Span } from '../util/span';
import { inferType } from './inferType';

/** What a key says of an item: which one it is, as an address does; its kind, as a town does; or only its rank. */
export type Role = 'identifies' | 'classifies' | 'orders';

/** A key that Lineup proposes, and its name in words. */
export interface Candidate {
  key: Key;
  name: string;
  /** Keys that break its ties. */
  more?: Key[];
  /** What it needs besides. */
  layout?: Layout;
  options?: Record<string, unknown>;
}

type Surroundings = Pick<Context, 'language' | 'locale' | 'templates'>;

/** Tries keys on a few lines. Only patterns that Lineup made itself are run, so none is watched. */
export class Probe {
  readonly locale: string;
  readonly context: Context;

  constructor(
    readonly list: List,
    readonly surroundings: Surroundings,
  ) {
    const ignore = (): undefined => undefined;
    this.locale = surroundings.locale;
    this.context = {
      language: surroundings.language,
      locale: this.locale,
      templates: surroundings.templates,
      seed: 0,
      watch: ignore,
      note: ignore,
      lists: (): List[] => [list],
    };
  }

  /** What the key's place holds in each line. */
  texts(key: Key): (string | undefined)[] {
    return keyReader(key, this.context).find(this.list, (found) => found?.text.trim() || undefined);
  }

  /** The key's value in each line, as written. */
  values(key: Key): (string | undefined)[] {
    const reader = keyReader(key, this.context);
    return this.texts(key).map((text) => {
      if (text && key.ignoreTime) return reader.titleOf(text);
      const value = text === undefined ? undefined : reader.valueIn(text);
      return value && text?.slice(value.start, value.end);
    });
  }

  /** Numbers that are equal just where the keys are, and negative without a key. */
  identities(key: Key): Int32Array {
    return keyReader(key, this.context).identities(this.list, true);
  }

  /** How many different values the key has. */
  countDistinct(key: Key): number {
    return new Set(this.identities(key)).size;
  }

  /** How many items have the key. */
  countFound(key: Key): number {
    return this.identities(key).filter((identity) => identity >= 0).length;
  }

  /** Where the key's value stands in each line. */
  spans(key: Key): (Span | undefined)[] {
    return keySpans([keyReader(key, this.context)], this.list)[0];
  }

  /** The same list with other items. */
  of(texts: string[]): Probe {
    return new Probe({ ...this.list, texts, notes: undefined, titles: undefined }, this.surroundings);
  }

  /** The place, with the type that most of its values have. */
  typed(place: Key, name: string): Candidate {
    return { key: { ...place, ...inferType(this.texts(place), this.locale) }, name };
  }

  /** The share of the lines that have the key. */
  share(key: Key): number {
    return this.values(key).filter(Boolean).length / Math.max(1, this.list.texts.length);
  }
}
