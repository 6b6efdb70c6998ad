import type { Term } from '../kernel/term.ts';
import type { RuleBook, Settings } from '../notation/rulebook.ts';
import type { ConcreteSyntax } from '../parser/parse.ts';
import type { Functions } from './functions.ts';

export type Verdict = 'ok' | 'type-error' | 'syntax-error' | 'refused';

/** The first use of a rule, or of a `forall`, on a line of the main file. The root needs no line. */
export interface OpeningRule {
  readonly rule: string;
  readonly line?: number;
}

export interface Example {
  /** Its name in the language's examples folder. */
  readonly file: string;
  readonly title: string;
  readonly verdict: Verdict;
  /** What its title promises, if it is well typed. An ill-typed one opens on its first failure. */
  readonly opens?: OpeningRule;
  /** The options that it opens with, where they are not the defaults. */
  readonly options?: Settings;
  /** The files of the same folder that it includes. */
  readonly includes?: readonly string[];
}

/** An example that opens under edited rules. Without the edit its verdict is another. */
export interface Experiment extends Omit<Example, 'includes'> {
  /** A file of rules that replace their namesakes. It stands in experiments/, as the program does. */
  readonly amendments: string;
}

/** What a language's about.ts exports: all that menus need, without loading the language. */
export interface About {
  /** Also the name of its folder. */
  readonly id: string;
  readonly name: string;
  readonly extension: string;
  /** Its place in menus. The page opens on the first example of the first language. */
  readonly order: number;
  /** Where it is taught, as a sentence. */
  readonly course: string;
  readonly examples: readonly Example[];
  readonly experiments?: readonly Experiment[];
}

/** What a language's index.ts exports. */
export interface Language extends ConcreteSyntax {
  readonly about: About;
  readonly rules: RuleBook;
  /** The functions that its rules call, beyond the kernel's library. */
  readonly functions: Functions;
  /** The values of its inferred options, for a program. */
  readonly infer?: (program: Term) => Settings;
}

export function exampleNamed(
  about: About | undefined,
  fileName: string | undefined,
): Example | undefined {
  const { examples = [], experiments = [] } = about ?? {};
  return [...examples, ...experiments].find(({ file }) => file === fileName);
}
