import type { List } from '../lists/list';
import { ownNames } from '../lists/names';
import { lazy } from '../util/lazy';
import { dropColourCodes, caseFolder } from '../util/fold';
import { firstLine } from '../util/lines';
import type { Span } from '../util/span';
import type { Context } from './context';
import { describePlace, describeType } from './describe';
import { finderOf, titlesOf, type Finder } from './finder';
import { checkCombination, hasPlace, keyList, type Key, type Keys } from './key';
import { withNamesEnded } from './nameEnds';
import { naturalCollation } from './order/collation';
import { identitiesOfTexts } from './order/identities';
import { breakTies, MISSING, ranksOfNumbers, type Ranks } from './order/ranks';
import { matchedLength, relevanceRanker } from './relevance';
import { cellByCell, joinCells } from './rows';
import { templateFinder, UNLISTED, UNLISTED_SORTED } from './templateFinder';
import { resolveTemplate, type ResolvedKey } from './templates';
import { typeOf, VALUE_TYPES } from './types';
import { withoutTime } from './types/date';
import { ranksOfDecimals } from './types/number';
import type { Ranker, Texts } from './types/valueType';
import { areAlikeStrings, unformattedItem, unformattedPart, withBareStrings, withoutCloser } from './unformatted';
import { withUnread } from './unread';
import { entryFinder, entryTest, placeOfEntries } from './entryPlace';
import { isKnownLocale } from '../options/settings';
import { Refusal } from '../util/refusal';
import { quote } from '../util/wording';

/** One key, ready to be read from any list of the region. */
export interface KeyReader {
  key: ResolvedKey;
  /** Completes "3 without …". */
  noun: string;
  find: Finder;
  ranks: (list: List) => Ranks;
  /** Numbers that are equal just where the items' keys are; `MISSING` without a key. */
  identities: (list: List, keepIndentation: boolean) => Int32Array;
  /** A key's text without what does not count, for the title of a group: the host of an address, a line without its time. */
  titleOf: (text: string) => string;
  /** Where in a key's text its value stands. */
  valueIn: (text: string) => Span | undefined;
  /** For a template with no place and no `match`: its entries' ranks for these names, or nothing if it lists none. */
  rankNames?: (names: string[]) => Ranks | undefined;
  /** The same key by the items' names, if it is such a template and an entry names one of them. */
  byName: (list: List) => KeyReader | undefined;
  /** For such a template: the place where most items have an entry. */
  entryPlaceIn: (list: List) => Key | undefined;
}

function nounOf(given: Key, key: ResolvedKey): string {
  const value = key.template ? `an entry of the ${describeType(given)}` : typeOf(key).noun;
  const place = describePlace(key);
  const where = place && (/^(field|line|characters|number) /.test(place) ? place : `the ${place}`);
  return value && where ? `${value} in ${where}` : (value ?? where ?? 'any text');
}

export function keyReader(given: Key, outer: Context, readsNames = false): KeyReader {
  const resolved = resolveTemplate(given, outer.templates);
  const { locale } = resolved;
  if (locale !== undefined && !isKnownLocale(locale))
    throw new Refusal(`The locale ${quote(locale)} is not a known language. Use a tag such as "en" or "de-CH".`);
  const context = locale === undefined ? outer : { ...outer, locale };
  checkCombination(resolved);
  const ignoreCase = resolved.relevance !== undefined || (resolved.ignoreCase ?? resolved.template !== undefined);
  const key = { ...resolved, ignoreCase };
  const type = typeOf(key);
  const ignore = caseFolder(key, context.locale, !type.isVerbatim);
  const trim = key.ignoreTime
    ? (text: string): string => withoutTime(dropColourCodes(text), context.locale)
    : dropColourCodes;
  const fold = type.noun || key.template || key.ignoreTime ? (text: string): string => ignore(trim(text)) : ignore;
  const isWholeItem = !hasPlace(key) && key.line === undefined && !context.pointedParts;
  const readsCells = isWholeItem && type.rows !== 'asWritten';
  const seeksEntries = key.template !== undefined && isWholeItem && key.match === undefined && !readsNames;
  const findEntries = key.template && templateFinder(key.template, key, fold, context.watch, readsNames);
  const isEntry = seeksEntries && findEntries ? entryTest(findEntries, fold) : undefined;
  const find = isEntry ? entryFinder(finderOf(resolved, context), isEntry, context) : finderOf(resolved, context);
  const isTyped = key.template !== undefined || (key.as !== undefined && key.relevance === undefined);

  const { withoutMarks } = context.language;
  const isPlainOrder = !key.template && key.relevance === undefined && type === VALUE_TYPES.natural;

  /** Sections are ordered by their titles, though equal only if all in them is. */
  function byTitle(list: List): List {
    const titles = isWholeItem ? titlesOf(list) : undefined;
    return titles ? { ...list, texts: titles.map(({ text }) => text), titles: undefined } : list;
  }

  /** Marks say nothing of the order, but two links with one label are no duplicates. */
  function orderTextsOf(list: List): Texts {
    const texts = textsOf(byTitle(list));
    const unmark = type.rows === 'asWritten' ? undefined : withoutMarks;
    const { formatting } = list;
    const unformatted = !isWholeItem
      ? unformattedPart
      : formatting && areAlikeStrings(texts)
        ? withoutCloser
        : unformattedItem;
    const unquote =
      (isWholeItem || key.name) && unformatted !== withoutCloser && context.language.grammar?.hasBareStrings;
    const ofCode =
      formatting && ((text: string): string => unformatted(unquote ? withBareStrings(text) : text, formatting));
    const prepare = isPlainOrder && !list.dialect ? (ofCode ?? (isWholeItem ? withNamesEnded : undefined)) : undefined;
    for (let index = 0; (unmark ?? prepare) && index < texts.length; index++) {
      const text = texts[index];
      const bare = text && (unmark?.(text) || text);
      texts[index] = bare && prepare ? prepare(bare) : bare;
    }
    return texts;
  }

  function textsOf(list: List, keepIndentation = false): (string | undefined)[] {
    const { dialect } = list;
    if (seeksEntries) return find(list, (found) => (found && fold(found.text.trim())) || undefined);
    if (readsCells && dialect) return list.texts.map((row) => fold(joinCells(row, dialect)) || undefined);
    if (isWholeItem && type.isVerbatim) return list.texts.map(fold);
    if (isWholeItem) return list.texts.map((text) => fold(keepIndentation ? text.trimEnd() : text.trim()) || undefined);
    // An empty name is one still, and the least.
    return find(list, (found) => (found && (fold(found.text.trim()) || (key.name && '\t'))) || undefined);
  }

  const search = key.relevance === undefined ? undefined : fold(key.relevance.trim());
  const rankEntries = (texts: Texts, unlisted: number, sortsUnlisted = false): Ranks => {
    const entries = new Float64Array(findEntries?.(texts).entries ?? []);
    const ranks = ranksOfNumbers(
      entries.map((entry, index) => (entry >= 0 ? entry : texts[index] === undefined ? NaN : unlisted)),
    );
    if (!sortsUnlisted) return ranks;
    const names = texts.map((text, index) => (entries[index] < 0 ? text && withNamesEnded(text) : undefined));
    return breakTies(ranks, naturalCollation(context.locale).rank(names));
  };

  function createRanker(isForEquality: boolean): Ranker {
    if (search !== undefined) return relevanceRanker(search, context.locale);
    if (key.template) {
      const sorted = key.template.indexOf(UNLISTED_SORTED);
      const unlisted = Math.max(sorted, key.template.indexOf(UNLISTED));
      return (texts) => rankEntries(texts, unlisted < 0 ? NaN : unlisted, sorted >= 0);
    }
    const regionTexts = lazy(() => context.lists().flatMap((list) => textsOf(isForEquality ? list : byTitle(list))));
    const ranker = type.ranker(key, { ...context, regionTexts, isForEquality });
    const isOneValue = key.field !== undefined || key.json !== undefined || context.pointedParts !== undefined;
    return (texts) => withUnread(ranker(texts), texts, type, isOneValue, context.locale);
  }
  const rank = createRanker(false);
  const rankForEquality = lazy(() => createRanker(true));

  /** JSON numbers compare as numbers, and precede other values. */
  function rankJson(list: List): Ranks {
    const found = find(list, (value) => value);
    const numbers = ranksOfDecimals(found.length, (index) => (found[index]?.isNumber ? found[index].text : undefined));
    const others = found.map((value) => (value && !value.isNumber && fold(value.text.trim())) || undefined);
    if (others.every((text) => text === undefined)) return numbers;
    if (key.as === 'number') return rank(textsOf(list));
    const kinds = ranksOfNumbers(others.map((text, index) => (numbers[index] !== MISSING ? 0 : text ? 1 : NaN)));
    return breakTies(breakTies(kinds, numbers), rank(others));
  }

  function ranks(list: List): Ranks {
    // A row has no name but its cells.
    if (key.name && list.dialect) return keyReader({ ...given, name: undefined }, context).ranks(list);
    const isTextual = !key.template && search === undefined && type.rows === 'cellByCell';
    if (key.json !== undefined && (key.as === 'number' || (isTextual && !key.as))) return rankJson(list);
    return (readsCells && list.dialect && isTextual ? cellByCell(rank) : rank)(orderTextsOf(list));
  }

  function identities(list: List, keepIndentation: boolean): Int32Array {
    // Unlisted items share a place in a sort, but are not the same.
    if (key.template) return rankEntries(textsOf(list), NaN);
    const { fullNameOf } = context.language;
    if (key.name && fullNameOf && !isTyped)
      return identitiesOfTexts(list.texts.map((text) => fold(fullNameOf(text) ?? text)));
    const { identityOf } = type;
    if (identityOf) return identitiesOfTexts(textsOf(list).map((text) => text && identityOf(text, key)));
    if (type.hasOwnEquality) return rankForEquality()(textsOf(list));
    if (isTyped && withoutMarks) return rank(textsOf(list));
    return isTyped
      ? ranks({ ...list, titles: isWholeItem ? undefined : list.titles })
      : identitiesOfTexts(textsOf(list, keepIndentation));
  }

  function valueIn(text: string): Span | undefined {
    const folded = fold(text);
    const all = { start: 0, end: text.length };
    if (findEntries) {
      const { entries, starts, ends } = findEntries([folded]);
      if (entries[0] < 0) return undefined;
      return folded.length === text.length ? { start: starts[0], end: ends[0] } : all;
    }
    if (search === undefined || folded.length !== text.length) {
      return type.find ? (type.find(text, context.locale) ?? (isWholeItem ? undefined : all)) : all;
    }
    const part = search.slice(0, matchedLength(search, folded));
    return { start: folded.indexOf(part), end: folded.indexOf(part) + part.length };
  }

  function titleOf(text: string): string {
    const value = key.template || (isWholeItem && type.find) ? valueIn(text) : undefined;
    return value ? text.slice(value.start, value.end) : firstLine(key.ignoreTime ? trim(text) : text);
  }

  const named = lazy(() => keyReader({ ...given, name: true }, context, true));
  const entryPlaceIn = (list: List): Key | undefined => isEntry && placeOfEntries(list, isEntry, context);
  // Among notes, `build: done` is no entry that is called build.
  const endsInEntries = (list: List): boolean => !context.language.grammar && entryPlaceIn(list)?.suffix !== undefined;
  const namesAny = (list: List): boolean =>
    !list.dialect &&
    !list.titles &&
    named().rankNames?.(ownNames(list.texts, context.language)) !== undefined &&
    !endsInEntries(list);
  const namesAnyInRegion = lazy(() => context.lists().some(namesAny));
  function byName(list: List): KeyReader | undefined {
    if (!seeksEntries) return undefined;
    // An entry may stand anywhere in a track's title.
    const titled = list.notes && keyReader({ ...given, name: true }, context);
    if (titled?.identities(list, false).some((identity) => identity !== MISSING)) return titled;
    return namesAnyInRegion() || (!context.lists().includes(list) && namesAny(list)) ? named() : undefined;
  }
  const rankNames = (names: string[]): Ranks | undefined =>
    findEntries?.(names.map(fold)).entries.some((entry) => entry >= 0) ? rank(names.map(fold)) : undefined;

  return {
    ...{ key: resolved, noun: nounOf(given, key), find, ranks, identities, valueIn, titleOf, byName, entryPlaceIn },
    rankNames: readsNames
      ? rankNames
      : seeksEntries
        ? (names): Ranks | undefined => named().rankNames?.(names)
        : undefined,
  };
}

export function keyReaders(keys: Keys | undefined, context: Context): KeyReader[] {
  return keyList(keys).map((key) => keyReader(key, context));
}

/** Numbers that are equal just where all keys are; `MISSING` if any key is. */
export function identitiesOf(readers: KeyReader[], list: List, keepIndentation: boolean): Int32Array {
  return readers
    .map((reader) => reader.identities(list, keepIndentation))
    .reduce((first, next) =>
      breakTies(
        first.map((id, index) => (next[index] === MISSING ? MISSING : id)),
        next,
      ),
    );
}
