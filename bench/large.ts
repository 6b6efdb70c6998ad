import { check, saved } from './command.ts';
import { duration, type Part } from './part.ts';
import { decaProgram } from './programs.ts';

export const large: Part = {
  name: 'large',
  *measure({ scratch }) {
    const text = decaProgram(100_000);
    const { report, milliseconds } = check(saved(scratch, 'large.deca', text), '--timings');
    const value = report
      ? `${duration(milliseconds)}: ${duration(report.timings.parse)} to parse, and ` +
        `${duration(report.timings.derive)} for ${report.applications.toLocaleString('en')} rule applications`
      : 'the process died';
    yield {
      what: `Checking 100,000 lines of Deca (${(text.length / 1e6).toFixed(1)} MB)`,
      value,
      target: 'within a 2 GB heap',
      holds: report?.verdict === 'ok',
    };
  },
};
