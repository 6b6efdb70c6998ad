import { node, saved, VDASH } from './command.ts';
import { duration, median, type Figure, type Part } from './part.ts';
import { decaProgram, OAT_PROGRAM } from './programs.ts';

const ROUNDS = 21;
const FACTOR = 4;

function compare(language: string, file: string): Figure {
  const [ours, bare]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(node('-e', '0').milliseconds);
    const { status, milliseconds } = node(VDASH, 'check', file);
    ours.push(status === 0 ? milliseconds : NaN);
  }
  const factor = median(ours) / median(bare);
  return {
    what: `\`vdash check\` on 20 lines of ${language}, against \`node -e 0\``,
    value: `${factor.toFixed(1)} times: ${duration(median(ours))} against ${duration(median(bare))}`,
    target: `at most ${FACTOR} times`,
    holds: factor <= FACTOR,
  };
}

/** These two have the most rules to load. */
export const startup: Part = {
  name: 'startup',
  *measure({ scratch }) {
    yield compare('Deca', saved(scratch, 'small.deca', decaProgram(20)));
    yield compare('OAT', saved(scratch, 'small.oat', OAT_PROGRAM));
  },
};
