/** Remembers a function's last result, for as long as its arguments stay the same. */
export function memoizeLast<Args extends unknown[], Result>(
	make: (...args: Args) => Result,
): (...args: Args) => Result {
	let last: {args: Args; result: Result} | undefined;
	return (...args) => {
		if (!last?.args.every((each, index) => each === args[index])) last = {args, result: make(...args)};
		return last.result;
	};
}
