// Links to exercises, which carry a student's moves, with those moves damaged.
import fc from 'fast-check';
import type { Language } from '../../definition/language.ts';
import { analyse, type Derived } from '../../driver/analyse.ts';
import { goalNear } from '../../practice/exercise.ts';
import { Tutor, type PracticeRequest } from '../../practice/tutor/tutor.ts';
import { plain } from '../../print/text.ts';
import { CHORES, type Exercise, type Move } from '../../storage/exercise.ts';
import { decodeLink, encodeLink, LinkError, type LinkContents } from '../../storage/link.ts';
import { IndexedDerivation } from '../../view/tree/indexed.ts';
import { choices, mutateJson, mutations, pick } from './mutate.ts';
import { assertPresentable, includesAmong, orMessage, type Trial } from './trial.ts';

const REQUESTS = [
  'hint',
  'hint',
  'hint',
  'undo',
  'clear',
  'next goal',
  'confirm',
  'refute',
] as const;

function sit(analysis: Derived, exercise: Exercise, requests: readonly PracticeRequest[]): string {
  const indexed = new IndexedDerivation(analysis);
  const tutor = new Tutor(analysis, indexed.tree.node(goalNear(indexed, exercise.goal)), exercise);
  for (const request of requests) {
    assertPresentable(plain(tutor.practiceState().feedback?.text ?? []));
    tutor.ask(request);
  }
  for (const { text } of tutor.scene(800).entries) assertPresentable(plain(text));
  return analysis.verdict;
}

/** Enough for some dozens of moves. */
const HINTS = 150;

/** The moves of a student who does everything by hand, and takes every hint. */
function movesFor(analysis: Derived): readonly Move[] {
  const tutor = new Tutor(analysis, analysis.derivation, { goal: 0 });
  tutor.ask({ do: 'by hand', chores: CHORES });
  for (let hint = 0; hint < HINTS; hint++) tutor.ask({ do: 'hint' });
  return tutor.practiceState().exercise.moves ?? [];
}

interface Solution {
  readonly analysis: Derived;
  readonly moves: readonly Move[];
}

export function attempts(language: Language, seeds: readonly LinkContents[]): fc.Arbitrary<Trial> {
  const solved = new Map<LinkContents, Solution>();
  const solutionOf = (seed: LinkContents): Solution | undefined => {
    if (solved.has(seed)) return solved.get(seed);
    const { files, options } = seed;
    const analysis = analyse({
      language,
      options,
      file: pick(files, 0),
      includes: includesAmong(files),
    });
    if (analysis.derivation) solved.set(seed, { analysis, moves: movesFor(analysis) });
    return solved.get(seed);
  };
  const damages = fc.array(fc.tuple(choices, choices, mutations), { minLength: 1, maxLength: 2 });
  const requests = fc.array(fc.record({ do: fc.constantFrom(...REQUESTS) }), { maxLength: 8 });
  return fc.tuple(choices, choices, damages, requests).map(([which, length, damages, requests]) => {
    const seed = pick(seeds, which);
    const { analysis, moves = [] } = solutionOf(seed) ?? {};
    const whole: Exercise = {
      goal: 0,
      moves: moves.slice(0, length % (moves.length + 1)),
      hints: 1,
    };
    const exercise = damages.reduce<object>((each, damage) => mutateJson(each, ...damage), whole);
    const input = { ...seed, exercise: exercise as Exercise };
    const run = (): string => {
      const read = decodeLink(encodeLink(input)).exercise;
      return analysis && read ? sit(analysis, read, requests) : 'syntax-error';
    };
    return { input, run: () => orMessage(LinkError, run) };
  });
}
