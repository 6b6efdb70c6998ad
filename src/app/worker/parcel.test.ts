import { expect, test } from 'vitest';
import { reading } from '../../testing/views.ts';
import type { Scene } from '../../view/scene.ts';
import type { Action } from '../../view/viewer.ts';
import { pack, unpack } from './parcel.ts';

const PROGRAM = 'int n = 1 + 2;\n' + 'n = n * n + 1;\n'.repeat(30) + 'n = "";';

test('each scene arrives as it was sent', () => {
  const actions: Action[] = [
    { do: 'focus on', id: 0 },
    { do: 'unfold all' },
    { do: 'toggle', key: '1' },
    { do: 'move', direction: 'last' },
    { do: 'flatten' },
    { do: 'step', to: 'step', step: 40 },
    { do: 'step', to: 'next' },
    { do: 'step', to: 'error' },
    { do: 'step', to: 'finish' },
  ];
  const viewer = reading(PROGRAM);
  let sent: Scene | undefined;
  let received: Scene | undefined;
  for (const action of actions) {
    viewer.act(action);
    const scene = viewer.scene();
    received = unpack(structuredClone(pack(scene, sent)), received);
    expect(received).toEqual((sent = scene));
  }
});
