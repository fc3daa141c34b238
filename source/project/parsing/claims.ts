/** Which thread has taken each file of a batch. The threads share the memory, so none ever waits for work. */
export class Claims {
	readonly slots: Int32Array;

	constructor(slots: Int32Array) {
		this.slots = slots;
	}

	/** Claims for this many files, none of them taken. */
	static for(count: number): Claims {
		return new Claims(new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT)));
	}

	/** Takes a file for a thread, unless another has it. A thread's number is not 0. */
	take(index: number, thread: number): boolean {
		return Atomics.compareExchange(this.slots, index, 0, thread) === 0;
	}

	/** Whether the thread took this file. */
	isHeldBy(index: number, thread: number): boolean {
		return Atomics.load(this.slots, index) === thread;
	}

	/** Leaves nothing to take, so that every thread stops after its current file. */
	close(): void {
		this.slots.fill(-1);
	}
}
