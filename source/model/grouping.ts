/** Adds a value to the list under a key, starting the list if need be. */
export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
	const group = groups.get(key);
	if (group) group.push(value);
	else groups.set(key, [value]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
	const groups = new Map<Key, Value[]>();
	for (const value of values) addTo(groups, keyOf(value), value);
	return groups;
}

/** `flatMap` for hot paths, where V8's own is several times slower. For a single item it returns `map`'s very array. */
export function flatMap<Item, Value>(items: readonly Item[], map: (item: Item) => Value[]): Value[] {
	if (items.length === 1) return map(items[0] as Item);
	const values: Value[] = [];
	for (const item of items) for (const value of map(item)) values.push(value);
	return values;
}
