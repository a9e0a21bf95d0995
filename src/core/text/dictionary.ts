interface State {
  next: Map<number, State>;
  /** The state of the longest proper suffix of this state's text. */
  fallback?: State;
  /** The nearest state, along the fallbacks, at which a word ends. */
  shorterWord?: State;
  word: number;
  length: number;
}

/** Calls `found` for each occurrence of a word, in order of their ends, until it returns true. */
export type Search = (text: string, found: (word: number, start: number, end: number) => boolean) => void;

/**
 * Finds many words in one pass over a text (Aho-Corasick). Of equal words, the first is reported.
 * Written here so that a caller can stop at the first hit and no match list is built for each line.
 */
export function dictionary(words: readonly string[]): Search {
  const root: State = { next: new Map(), word: -1, length: 0 };
  words.forEach((word, index) => {
    let state = root;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      const child = state.next.get(code) ?? { next: new Map(), word: -1, length: at + 1 };
      state.next.set(code, child);
      state = child;
    }
    if (state !== root && state.word < 0) state.word = index;
  });

  // Most characters start no word; an array says so faster than the map.
  const fromAscii = Array.from({ length: 128 }, (_, code) => root.next.get(code) ?? root);
  const advance = (from: State | undefined, code: number): State => {
    for (let state = from; state; state = state.fallback) {
      const child = state === root && code < 128 ? fromAscii[code] : state.next.get(code);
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

  return (text, found) => {
    let state = root;
    for (let end = 1; end <= text.length; end++) {
      state = advance(state, text.charCodeAt(end - 1));
      for (let hit = state.word >= 0 ? state : state.shorterWord; hit; hit = hit.shorterWord) {
        if (found(hit.word, end - hit.length, end)) return;
      }
    }
  };
}
