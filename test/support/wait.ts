/** Resolves once the next frame is complete, its resize observers included. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves to the condition's first truthy value, trying once a frame. Fails by quoting the condition. */
export async function until<T>(condition: () => T | Promise<T>, what = String(condition)): Promise<NonNullable<T>> {
  const deadline = performance.now() + 10_000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for: ${what}`);
    await nextFrame();
  }
}

/** Resolves to what `read` gives once that has stayed the same for 20 frames. Fails if it goes on changing. */
export async function atRest<T>(read: () => T): Promise<T> {
  let last = read();
  let stillFrames = 0;
  await until(() => {
    const now = read();
    stillFrames = Object.is(now, last) ? stillFrames + 1 : 0;
    last = now;
    return stillFrames > 20;
  }, `${read} to come to rest`);
  return last;
}

/** Collects what is unreachable. Needs `skipUnless(this, 'gc')`. */
export async function collectGarbage(): Promise<void> {
  const { gc } = globalThis as unknown as { gc(options: object): Promise<void> };
  // Layout holds removed nodes until the next frame, and finalizers free more for the round after theirs.
  for (let round = 0; round < 3; round++) {
    await nextFrame();
    // Run from a task of its own, the collector finds no stale pointers on the stack.
    await gc({ type: 'major', execution: 'async' });
  }
}
