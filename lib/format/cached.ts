/**
 * Works something out once for each source object, and forgets it with that object. The catalogue
 * replaces its objects rather than changing them, so nothing has to be cleared by hand.
 *
 *     const overviewOf = cached((directory: Directory) => addUpShelves(directory));
 */
export function cached<Source extends object, Value>(
  workOut: (source: Source) => Value,
): (source: Source) => Value {
  const values = new WeakMap<Source, { value: Value }>();
  return (source) => {
    const held = values.get(source) ?? { value: workOut(source) };
    values.set(source, held);
    return held.value;
  };
}
