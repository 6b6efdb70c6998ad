import { Refusal } from './limits.ts';

/** Nearer to its limit than this, a heap spends its time collecting, and then ends the process. */
const FULL = 0.88;
/** Below this many bytes no heap is near its limit, so a short check never loads `node:v8`. */
const SMALL = 128 * 1024 * 1024;

/**
 * Turns running out of memory into a refusal. Only Node tells how full its heap is. In a browser
 * the worker dies instead, and the page says so.
 */
export class MemoryGauge {
  private lowest = Infinity;

  /** To be called every few milliseconds of work. */
  check(): void {
    if (typeof process === 'undefined') return;
    const used = process.memoryUsage().heapUsed;
    this.lowest = Math.min(this.lowest, used);
    if (used < SMALL) return;
    const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    // What was in use all along may be the garbage of an earlier check.
    if (used < FULL * limit || used - this.lowest < limit / 8) return;
    const megabytes = Math.round(limit / 1024 / 1024);
    throw new Refusal(`This needs more memory than the ${megabytes} MB that Node's heap may take.`);
  }
}
