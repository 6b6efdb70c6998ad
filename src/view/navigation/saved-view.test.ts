import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../storage/link.ts';
import { SEEDED } from '../../testing/properties.ts';
import { derived, PANE, reading, viewerFor, views } from '../../testing/views.ts';
import { Viewer } from '../viewer.ts';

test('a link opens on the view and the step that it was made at, with any folds since', () => {
  const looks = fc.subarray([
    { do: 'move', direction: 'outward' },
    { do: 'toggle' },
    { do: 'focus' },
    { do: 'fold others' },
  ]);
  const property = fc.property(
    views,
    fc.nat(12),
    fc.boolean(),
    looks,
    (view, steps, everyMove, since) => {
      const viewer = viewerFor(view);
      if (everyMove) viewer.act({ do: 'change grain' });
      for (let left = steps; left > 0; left--) viewer.act({ do: 'step', to: 'next' });
      for (const look of since) viewer.act(look);
      const { analysis } = viewer.indexed;
      const files = [{ name: 'main', text: '' }];
      const { moment } = decodeLink(
        encodeLink({ language: '', options: {}, files, moment: viewer.moment }),
      );
      const again = new Viewer(analysis, files, { ...PANE, width: view.width }, { moment });
      const [before, after] = [viewer, again].map((each) => {
        const { entries, selected, stepping } = each.scene();
        return { entries, selected, stepping };
      });
      expect(after).toEqual(before);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 120 });
});

test('a link whose numbers fit no node still opens', () => {
  const { analysis, files } = derived('return 1;');
  const moment = {
    focus: 99,
    open: ['x', '7:1'],
    selected: '-1',
    flat: true,
    target: 0.5,
    step: 1e9,
    within: -3,
  };
  const scene = new Viewer(analysis, files, PANE, { moment }).scene();
  expect(scene.entries[0].key).toBe('0');
  expect(scene.stepping?.position).toBe(reading('return 1;').indexed.steps.count - 1);
});
