import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/properties.ts';
import { viewerFor, views } from '../testing/views.ts';
import { contentOf } from './content.ts';
import { exportView } from './documents.ts';

test('at a step, a document has the lines that the page shows, as one tree', async () => {
  const property = fc.asyncProperty(views, fc.nat(12), async (view, steps) => {
    const viewer = viewerFor(view);
    for (let left = steps; left >= 0; left--) viewer.act({ do: 'step', to: 'next' });
    const state = { ...viewer.shown, step: viewer.moment.step };
    const shown = viewer.scene().entries.filter(({ stage }) => stage !== 'unseen');
    const { entries } = contentOf(viewer.indexed, state, 30);
    expect(entries.map(({ key }) => key)).toEqual(shown.map(({ key }) => key));
    const premises = entries.flatMap(({ children }, at) => children.map((offset) => at + offset));
    expect(premises.sort((a, b) => a - b)).toEqual([...entries.keys()].slice(1));

    const text = await exportView(viewer.indexed, state, 'text', { standalone: true });
    expect(text.includes('not finished')).toBe(shown[0].stage !== 'done');
  });
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});
