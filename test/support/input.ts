// Real input, sent through the browser's driver. Nothing here scrolls a target into view.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { nextFrame } from './wait.js';

/** A point of the viewport, or an element, which stands for its centre. */
export type Target = Element | { x: number; y: number };

export interface GestureOptions {
  /** The number of moves between the start and the end, each in a frame of its own. */
  steps?: number;
  /** Runs after the press and before the first move: the place to wait out a long press. */
  afterPress?: () => unknown;
  /** Runs at the end point, before the release. */
  beforeRelease?: () => unknown;
}

type Position = [number, number];

function positionOf(target: Target): Position {
  // Not `instanceof`: the element may live in a frame.
  if (!('getBoundingClientRect' in target)) return [Math.round(target.x), Math.round(target.y)];
  const { x, y, width, height } = target.getBoundingClientRect();
  return positionOf({ x: x + width / 2, y: y + height / 2 });
}

/** The point at this distance from the target, as in `drag(row, offset(row, 0, 80))`. */
export function offset(target: Target, dx: number, dy: number): Target {
  const [x, y] = positionOf(target);
  return { x: x + dx, y: y + dy };
}

async function holding(modifiers: string[], action: () => Promise<void>): Promise<void> {
  for (const down of modifiers) await sendKeys({ down });
  try {
    await action();
  } finally {
    for (const up of modifiers) await sendKeys({ up });
  }
  await nextFrame();
}

/** Presses each key or chord in turn: `press('ArrowDown', 'Shift+End', 'Control+a', 'Space')`. */
export async function press(...chords: string[]): Promise<void> {
  for (const chord of chords) {
    const keys = chord.split(/\+(?=.)/);
    await holding(keys.slice(0, -1), () => sendKeys({ press: keys.at(-1)! }));
  }
}

export async function type(text: string): Promise<void> {
  await sendKeys({ type: text });
  await nextFrame();
}

/** Clicks with the given keys held down: `click(row, 'Shift')`. */
export function click(target: Target, ...modifiers: string[]): Promise<void> {
  return holding(modifiers, () => sendMouse({ type: 'click', position: positionOf(target) }));
}

export async function doubleClick(target: Target): Promise<void> {
  await executeServerCommand('double-click', { position: positionOf(target) });
  await nextFrame();
}

/** Needs `skipUnless(this, 'right-click')`. */
export async function rightClick(target: Target): Promise<void> {
  await sendMouse({ type: 'click', position: positionOf(target), button: 'right' });
  await nextFrame();
}

export async function hover(target: Target): Promise<void> {
  await sendMouse({ type: 'move', position: positionOf(target) });
  await nextFrame();
}

/** Turns the wheel over the target. Engines scale and animate the distance, so wait for the result with `until`. */
export async function wheel(target: Target, { deltaX = 0, deltaY = 0 }): Promise<void> {
  await hover(target);
  await executeServerCommand('wheel', { deltaX, deltaY });
  await nextFrame();
}

interface Pointer {
  down(position: Position): Promise<unknown>;
  move(position: Position): Promise<unknown>;
  up(): Promise<unknown>;
}

const mouse: Pointer = {
  down: (position) => mouse.move(position).then(() => sendMouse({ type: 'down' })),
  move: (position) => sendMouse({ type: 'move', position }),
  up: () => sendMouse({ type: 'up' }),
};

const finger: Pointer = {
  down: ([x, y]) => executeServerCommand('touch', { type: 'touchStart', points: [{ x, y }] }),
  move: ([x, y]) => executeServerCommand('touch', { type: 'touchMove', points: [{ x, y }] }),
  up: () => executeServerCommand('touch', { type: 'touchEnd', points: [] }),
};

async function gesture(pointer: Pointer, from: Target, to: Target, options: GestureOptions): Promise<void> {
  const { steps = 8, afterPress, beforeRelease } = options;
  const [[x0, y0], [x1, y1]] = [positionOf(from), positionOf(to)];
  await pointer.down([x0, y0]);
  try {
    await afterPress?.();
    for (let step = 1; step <= steps; step++) {
      await pointer.move(positionOf({ x: x0 + ((x1 - x0) * step) / steps, y: y0 + ((y1 - y0) * step) / steps }));
      await nextFrame();
    }
    await beforeRelease?.();
  } finally {
    await pointer.up();
  }
  await nextFrame();
}

/** Drags with the left mouse button. */
export function drag(from: Target, to: Target, options: GestureOptions = {}): Promise<void> {
  return gesture(mouse, from, to, options);
}

/** Drags with one finger. Needs `skipUnless(this, 'touch')`. */
export function swipe(from: Target, to: Target, options: GestureOptions = {}): Promise<void> {
  return gesture(finger, from, to, options);
}

/** Needs `skipUnless(this, 'touch')`. */
export function tap(target: Target): Promise<void> {
  return gesture(finger, target, target, { steps: 0 });
}

/** Starts or continues an IME composition in the focused control. Needs `skipUnless(this, 'ime')`. */
export async function compose(text: string): Promise<void> {
  await executeServerCommand('compose', { text });
  await nextFrame();
}

/** Ends the composition with this text. */
export async function commitComposition(text: string): Promise<void> {
  await executeServerCommand('commit-text', { text });
  await nextFrame();
}
