/** Remembers a function of an object for as long as that object lives. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined && !values.has(key)) values.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** Keeps, for each owner, the last value that was asked for. Choices are compared as JSON. */
export function latestOnly<Value>(): (owner: object, choice: unknown, compute: () => Value) => Value {
  const latest = new WeakMap<object, { readonly key: string; readonly value: Value }>();
  return (owner, choice, compute) => {
    const key = JSON.stringify(choice);
    let kept = latest.get(owner);
    if (kept?.key !== key) latest.set(owner, (kept = { key, value: compute() }));
    return kept.value;
  };
}
