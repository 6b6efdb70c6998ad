// Times the page from inside, with no hook in the product.
import type { Timing } from './browser.ts';

interface Stopwatch {
  /** The next input starts it, and the frame after the worker's next scene stops it. */
  arm(): void;
  read(): Promise<Timing>;
  /** Waits for the next frame, and gives the time that its style, layout and paint took. */
  frame(): Promise<number>;
  /** The longest task over 50 ms since it was last asked, or 0. */
  longestTask(): number;
}

declare global {
  var stopwatch: Stopwatch;
}

/** It runs in the page, so it can use nothing from outside itself. */
export function installStopwatch(): void {
  const nextTask = (): Promise<unknown> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
  const frame = async (): Promise<number> => {
    await new Promise(requestAnimationFrame);
    const started = performance.now();
    await nextTask();
    return performance.now() - started;
  };

  let started: number | undefined;
  let stop: ((timing: Timing) => void) | undefined;
  let result: Promise<Timing>;
  for (const type of ['keydown', 'click', 'change'])
    addEventListener(type, () => (started ??= performance.now()), { capture: true });

  const shown = async (): Promise<void> => {
    const [from, report] = [started, stop];
    if (from === undefined || !report) return;
    stop = undefined;
    // React draws a store's change in a microtask, so by now the scene is in the document.
    const drawn = performance.now();
    const painting = await frame();
    report({ latency: performance.now() - from, work: drawn - from + painting });
  };
  globalThis.Worker = class extends Worker {
    constructor(...args: ConstructorParameters<typeof Worker>) {
      super(...args);
      const listen = ({ data }: MessageEvent<{ kind: string }>): void => {
        if (data.kind === 'snapshot') void shown();
      };
      // This must come after the page's own listener.
      queueMicrotask(() => this.addEventListener('message', listen));
    }
  };

  let longest = 0;
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });

  globalThis.stopwatch = {
    arm() {
      started = undefined;
      result = new Promise((resolve) => (stop = resolve));
    },
    read: () => result,
    frame,
    longestTask() {
      const found = longest;
      longest = 0;
      return found;
    },
  };
}
