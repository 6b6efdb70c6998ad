// From a program's text to its verdict and derivation.
import { Refusal } from '../base/limits.ts';
import type { SourceFile, Span } from '../base/span.ts';
import { checkProgram, type CheckedProgram } from '../checker/check.ts';
import type { Language } from '../definition/language.ts';
import { TypeSystem } from '../definition/type-system.ts';
import type { Term } from '../kernel/term.ts';
import type { RuleBook, Settings } from '../notation/rulebook.ts';
import { SyntaxFault } from '../parser/lexicon.ts';
import { parse } from '../parser/parse.ts';
import {
  MissingInclude,
  notingBundled,
  type IncludeAdvice,
  type Includes,
} from '../parser/source/includes.ts';

export interface Job {
  readonly language: Language;
  readonly file: SourceFile;
  readonly options?: Settings;
  /** In place of the language's own. */
  readonly rules?: RuleBook;
  readonly includes?: Includes;
  /** The default is in the page's terms. */
  readonly includeAdvice?: IncludeAdvice;
  /** It is a bundled program, whose comments say how it ends. Others may hold instructions. */
  readonly isExample?: boolean;
  /** The derivation keeps only what leads to a failure, so that it takes far less memory. */
  readonly verdictOnly?: boolean;
  /** Its report puts the derivation of a well-typed program through the kernel. */
  readonly verify?: boolean;
  /** Called every few milliseconds of a long check. Within a stage, the fraction never falls. */
  readonly onProgress?: (stage: 'parsing' | 'deriving', fraction: number) => void;
}

/** In milliseconds. */
export interface Timings {
  readonly parse: number;
  readonly derive: number;
}

export interface Derived extends CheckedProgram {
  /** The files of the language's standard library that it includes. */
  readonly bundled?: readonly SourceFile[];
  readonly timings: Timings;
}

export interface Stopped {
  readonly verdict: 'syntax-error' | 'refused';
  readonly derivation?: undefined;
  readonly message: string;
  readonly span: Span;
  readonly bundled?: readonly SourceFile[];
  readonly timings: Timings;
}

export type Analysis = Derived | Stopped;

const systems = new WeakMap<RuleBook, Map<string, TypeSystem>>();

export function systemFor(
  language: Language,
  settings: Settings = {},
  book = language.rules,
): TypeSystem {
  const linked = systems.get(book) ?? new Map<string, TypeSystem>();
  const key = JSON.stringify([language.about.id, book.options.map(({ name }) => settings[name])]);
  const system = linked.get(key) ?? new TypeSystem(book, language.functions, settings);
  systems.set(book, linked.set(key, system));
  return system;
}

const openIt: IncludeAdvice = () => 'Choose it with “Open file”, which adds it to this program.';

export function analyse(job: Job): Analysis {
  const { language, file, verdictOnly, onProgress, includeAdvice = openIt } = job;
  const bundled = new Set<SourceFile>();
  const includes = notingBundled(job.includes, language.lexicon, bundled);
  const started = performance.now();
  let parsed: number | undefined;
  const timings = (): Timings => {
    const now = performance.now();
    return { parse: (parsed ?? now) - started, derive: now - (parsed ?? now) };
  };
  try {
    const program = parse(language, file, includes, onProgress?.bind(undefined, 'parsing'));
    parsed = performance.now();
    const system = systemOf(job, program, job.options);
    const checked = checkProgram(system, program, {
      verdictOnly,
      onProgress: onProgress?.bind(undefined, 'deriving'),
    });
    return { ...checked, bundled: [...bundled], timings: timings() };
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof Refusal)) throw error;
    return {
      verdict: error instanceof Refusal ? 'refused' : 'syntax-error',
      message: error instanceof MissingInclude ? error.advised(includeAdvice) : error.message,
      span: error.span ?? { file, start: 0, end: 0 },
      bundled: [...bundled],
      timings: timings(),
    };
  }
}

/** The rules under these options, and those that the program itself decides. */
export function systemOf(
  { language, rules }: Job,
  program: Term,
  options: Settings | undefined,
): TypeSystem {
  return systemFor(language, { ...options, ...language.infer?.(program) }, rules);
}
