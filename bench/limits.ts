// Input at or past a limit must end in a verdict, within a heap of 2 GB.
import { LIMITS } from '../src/base/limits.ts';
import type { Verdict } from '../src/definition/language.ts';
import { check, saved } from './command.ts';
import { duration, type Part } from './part.ts';
import { repeated } from './programs.ts';

interface Case {
  readonly what: string;
  readonly file: string;
  readonly text: () => string;
  readonly verdict: Verdict;
  readonly flags?: readonly string[];
}

/** As many of `unit` as the limit on source has room for. */
function filled(start: string, unit: string, end: string): string {
  const room = LIMITS.source - start.length - end.length;
  return start + unit.repeat(Math.floor(room / unit.length)) + end;
}

const CASES: readonly Case[] = [
  {
    what: 'Just under 5 million rule applications',
    file: 'most.deca',
    // Each statement takes 17.
    text: () => `{ int a;\n${'a = a + 1;\n'.repeat(LIMITS.applications / 17 - 10)}}`,
    verdict: 'ok',
  },
  {
    what: 'Just over, with the whole derivation kept',
    file: 'over.deca',
    text: () => `{ int a;\n${'a = a + 1;\n'.repeat(LIMITS.applications / 17 + 10)}}`,
    verdict: 'refused',
    flags: ['--timings'],
  },
  {
    what: '4 MB of empty statements',
    file: 'empty.deca',
    text: () => filled('{', ';', '}'),
    verdict: 'ok',
  },
  {
    what: '4 MB of mistakes',
    file: 'mistakes.oatc',
    text: () => filled('', 'x=y;', ''),
    verdict: 'refused',
  },
  {
    what: '200,000 open parentheses',
    file: 'open.deca',
    text: () => `{ ${'('.repeat(200_000)}`,
    verdict: 'refused',
  },
  {
    what: 'Sixty procedures that each call the last one twice',
    file: 'doubling.while',
    text: () =>
      `begin proc p0 is skip;\n${repeated(60, (i) => `proc p${i + 1} is (call p${i}; call p${i});`)}\ncall p60 end`,
    verdict: 'refused',
    flags: ['--option', 'binding=dynamic'],
  },
];

export const limits: Part = {
  name: 'limits',
  *measure({ scratch }) {
    for (const { what, file, text, verdict, flags = [] } of CASES) {
      const { report, milliseconds } = check(saved(scratch, file, text()), ...flags);
      yield {
        what,
        value: report ? `\`${report.verdict}\` in ${duration(milliseconds)}` : 'the process died',
        target: `\`${verdict}\` within a 2 GB heap`,
        holds: report?.verdict === verdict,
      };
    }
  },
};
