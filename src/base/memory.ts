import { Refusal } from './limits.ts';

/** Nearer to its limit than this, a heap spends its time collecting, and then ends the process. */
const FULL = 0.9;
/** Too little work to fill a heap. A short check then never has to load `node:v8`. */
const FREE_CHECKS = 8;
/** V8 collects before half of the free room is taken, so growth past this share is no garbage. */
const SURELY_COLLECTED = 0.6;

/**
 * The part of the heap's limit that is kept for new objects, and that nothing lasting can use. V8
 * does not tell it, but reserves three halves of the new space, which soon grows to its full size.
 */
let youngGeneration = 0;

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
    const v8 = process.getBuiltinModule('node:v8');
    const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
    const young = v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    youngGeneration = Math.max(youngGeneration, 1.5 * (young?.space_size ?? 0));
    const [room, old] = [limit - youngGeneration, used - (young?.space_used_size ?? 0)];
    this.lowest = Math.min(this.lowest, old);
    // What was in use all along may be the garbage of an earlier check.
    if (used < FULL * room || old - this.lowest < SURELY_COLLECTED * (room - this.lowest)) return;
    const megabytes = Math.round(room / 1024 / 1024);
    throw new Refusal(`This needs more memory than the ${megabytes} MB that Node's heap may take.`);
  }
}
