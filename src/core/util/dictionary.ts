interface State {
  next: Map<number, State>;
  /** The state of the longest proper suffix of this state's text. */
  fallback?: State;
  /** The nearest state, along the fallbacks, at which a word ends. */
  shorterWord?: State;
  /** Where each ASCII character leads, once a search has gone that way. */
  ascii?: (State | undefined)[];
  word: number;
  length: number;
}

const TABLED_STATES = 256;

function emptyState(length: number): State {
  return { next: new Map(), fallback: undefined, shorterWord: undefined, ascii: undefined, word: -1, length };
}

/** Calls `found` for each occurrence of a word, in order of their ends, until it returns true. */
export type Search = (text: string, found: (word: number, start: number, end: number) => boolean) => void;

/**
 * Finds many words in one pass over a text (Aho-Corasick). Of equal words, the first is reported.
 * Written here so that a caller can stop at the first hit and no match list is built for each line.
 */
export function dictionary(words: readonly string[]): Search {
  const root = emptyState(0);
  words.forEach((word, index) => {
    let state = root;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      const child = state.next.get(code) ?? emptyState(at + 1);
      state.next.set(code, child);
      state = child;
    }
    if (state !== root && state.word < 0) state.word = index;
  });

  const advance = (from: State | undefined, code: number): State => {
    for (let state = from; state; state = state.fallback) {
      const child = state.next.get(code);
      if (child) return child;
    }
    return root;
  };

  const queue = [root];
  for (const state of queue) {
    for (const [code, child] of state.next) {
      child.fallback = advance(state.fallback, code);
      child.shorterWord = child.fallback.word >= 0 ? child.fallback : child.fallback.shorterWord;
      queue.push(child);
    }
  }

  // A search spends most of its time near the root, where an array answers faster than the maps.
  for (const state of queue.slice(0, TABLED_STATES)) state.ascii = new Array<undefined>(128).fill(undefined);

  return (text, found) => {
    let state = root;
    for (let end = 1; end <= text.length; end++) {
      const code = text.charCodeAt(end - 1);
      state = code < 128 && state.ascii ? (state.ascii[code] ??= advance(state, code)) : advance(state, code);
      for (let hit = state.word >= 0 ? state : state.shorterWord; hit; hit = hit.shorterWord) {
        if (found(hit.word, end - hit.length, end)) return;
      }
    }
  };
}
