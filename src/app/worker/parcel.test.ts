import { expect, test } from 'vitest';
import { reading } from '../../testing/views.ts';
import type { Action } from '../../view/viewer.ts';
import { pack, unpack } from './parcel.ts';
import { refusal, type Snapshot } from './protocol.ts';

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
  let sent: Snapshot | undefined;
  let received: Snapshot | undefined;
  for (const action of actions) {
    viewer.act(action);
    const snapshot: Snapshot = {
      revision: 1,
      outcome: refusal([]),
      scene: viewer.scene(),
      moment: viewer.moment,
      problemIndex: -1,
      motion: 'stay',
      action,
    };
    received = unpack(pack(snapshot, sent), received);
    expect(received).toEqual((sent = snapshot));
  }
});
