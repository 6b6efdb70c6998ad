// The parts of the benchmark that need a browser.
import type { Part } from '../part.ts';
import { withSite } from './browser.ts';
import { drawing } from './drawing.ts';
import { reading } from './reading.ts';
import { typing } from './typing.ts';
import { weight } from './weight.ts';

export const PAGE_PARTS: readonly Part[] = Object.entries({ drawing, typing, reading, weight }).map(
  ([name, measure]) => ({
    name,
    measure: ({ scratch }) => withSite((site) => measure(site, scratch)),
  }),
);
