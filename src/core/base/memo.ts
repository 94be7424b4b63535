/** Remembers results by key. It starts afresh when it is full, so that it cannot grow without bound. */
export class Memo<Key, Value> {
  private readonly results = new Map<Key, Value>();
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    const known = this.results.get(key);
    if (known !== undefined) return known;
    if (this.results.size >= this.capacity) this.results.clear();
    const value = compute(key);
    this.results.set(key, value);
    return value;
  }
}

/** One memo for each owner, which goes when the owner does. */
export function memoPer<Owner extends object, Value>(capacity: number): (owner: Owner) => Memo<string, Value> {
  const memos = new WeakMap<Owner, Memo<string, Value>>();
  return (owner) => {
    if (!memos.has(owner)) memos.set(owner, new Memo(capacity));
    return memos.get(owner) as Memo<string, Value>;
  };
}

/** A value that is made when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
