import { Refusal } from './limits.ts';

/** Nearer to its limit than this, a heap spends its time collecting, and then ends the process. */
const FULL = 0.88;
/** Too little work to fill a heap. A short check then never has to load `node:v8`. */
const FREE_CHECKS = 64;

/**
 * Turns running out of memory into a refusal. Only Node tells how full its heap is. In a browser
 * the worker dies instead, and the page says so.
 */
export class MemoryGauge {
  private checks = 0;
  private lowest = Infinity;

  /** To be called every few milliseconds of work. */
  check(): void {
    if (++this.checks <= FREE_CHECKS || typeof process === 'undefined') return;
    const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
    const [used, limit] = [heap.used_heap_size, heap.heap_size_limit];
    this.lowest = Math.min(this.lowest, used);
    // What was in use all along may be the garbage of an earlier check.
    if (used < FULL * limit || used - this.lowest < limit / 8) return;
    const megabytes = Math.round(limit / 1024 / 1024);
    throw new Refusal(`This needs more memory than the ${megabytes} MB that Node's heap may take.`);
  }
}
