/**
 * The generator variant of an emitted function: it calls by yielding the callee's frame, and gets the
 * callee's result back from the `yield`.
 */
export type HeapFrame<T> = Generator<HeapFrame<T>, T, T>;

/**
 * Bytes of native stack that a run may fill before its calls continue on the heap. Node and browser
 * workers have 500 kB to 1 MB, and the caller and the commands need their share.
 */
export const NATIVE_STACK_BYTES = 250_000;

/** An upper estimate of the native frame of an emitted function. */
export function frameBytes(locals: number): number {
  return 160 + 8 * locals;
}

/** Runs a call to its end with its frames on the heap. The frames check the depth limit themselves. */
export function runOnHeap<T>(first: HeapFrame<T>): T {
  const callers: HeapFrame<T>[] = [];
  let frame = first;
  let progress = frame.next();
  for (;;) {
    if (progress.done) {
      const caller = callers.pop();
      if (caller === undefined) return progress.value;
      frame = caller;
      progress = frame.next(progress.value);
    } else {
      callers.push(frame);
      frame = progress.value;
      progress = frame.next();
    }
  }
}
