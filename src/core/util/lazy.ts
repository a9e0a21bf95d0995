/** Computes a value on first use, once. */
export function lazy<Value>(compute: () => Value): () => Value {
  let box: { value: Value } | undefined;
  return () => (box ??= { value: compute() }).value;
}

/** Computes a value once for each name. */
export function cached<Value>(compute: (name: string) => Value): (name: string) => Value {
  const values = new Map<string, Value>();
  return (name) => {
    if (!values.has(name)) values.set(name, compute(name));
    return values.get(name) as Value;
  };
}

/** An object that never changes, and so works out each thing about itself only once. */
export class Memo {
  private readonly answers = new Map<unknown, unknown>();

  /** What `read` makes of it. That runs once for each `key`, so its answer must never be changed. */
  once<Answer>(read: (self: this) => Answer, key: unknown = read): Answer {
    if (!this.answers.has(key)) this.answers.set(key, read(this));
    return this.answers.get(key) as Answer;
  }
}
