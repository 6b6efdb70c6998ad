import { expect, test } from 'vitest';
import { reading } from '../../testing/views.ts';
import type { Action, Viewer } from '../../view/viewer.ts';
import { Packer, Unpacker } from './parcel.ts';
import { refusal, type Snapshot } from './protocol.ts';

const PROGRAM = 'int n = 1 + 2;\n' + 'n = n * n + 1;\n'.repeat(30) + 'n = "";';

function after(viewer: Viewer, action: Action, revision = 1): Snapshot {
  viewer.act(action);
  const [scene, moment] = [viewer.scene(), viewer.moment];
  return {
    revision,
    outcome: refusal([]),
    scene,
    moment,
    problemIndex: -1,
    motion: 'stay',
    action,
  };
}

test('each snapshot arrives as it was sent, within a check and after the next', () => {
  const actions: Action[] = [
    { do: 'whole program' },
    { do: 'unfold all' },
    { do: 'toggle', key: '1' },
    { do: 'toggle', key: '1' },
    { do: 'move', direction: 'last' },
    { do: 'flatten' },
    { do: 'step', to: 'step', step: 40 },
    { do: 'step', to: 'next' },
    { do: 'step', to: 'error' },
    { do: 'step', to: 'finish' },
  ];
  const [viewer, packer, unpacker] = [reading(PROGRAM), new Packer(), new Unpacker()];
  for (const revision of [1, 2]) {
    for (const action of actions) {
      const snapshot = after(viewer, action, revision);
      expect(unpacker.unpack(packer.pack(snapshot))).toEqual(snapshot);
    }
  }
});

test('what is unfolded again is not sent again', () => {
  const [viewer, packer] = [reading(PROGRAM, { do: 'whole program' }), new Packer()];
  const sizeAfter = (action: Action) => packer.pack(after(viewer, action)).length;
  const whole = sizeAfter({ do: 'unfold all' });
  sizeAfter({ do: 'toggle', key: '0' });
  expect(sizeAfter({ do: 'toggle', key: '0' })).toBeLessThan(whole / 5);
});
