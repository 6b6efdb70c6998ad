// What the page and its worker say to each other.
import type { SourceFile } from '../../base/span.ts';
import type { About, Verdict } from '../../definition/language.ts';
import type { ExampleRun, RulesDiagnostics, RulesDraft } from '../../driver/review-rules.ts';
import type { DocumentFormat } from '../../export/documents.ts';
import type { SheetFormat } from '../../export/format-names.ts';
import type { Option, Settings } from '../../notation/rulebook.ts';
import type { PracticeRequest, PracticeState } from '../../practice/tutor/tutor.ts';
import type { Handout } from '../../practice/worksheet/worksheet.ts';
import type { Text } from '../../print/text.ts';
import type { Exercise } from '../../storage/exercise.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { SavedView } from '../../view/navigation/saved-view.ts';
import type { Scene } from '../../view/scene.ts';
import type { ScopeTable } from '../../view/scope/table.ts';
import type { Sheet } from '../../view/sheet/uses.ts';
import type { Viewport } from '../../view/tree/drawing.ts';
import type { CodeRange, TypedCode } from '../../view/tree/locate.ts';
import type { SourceRange } from '../../view/tree/place.ts';
import type { Workspace } from '../work/workspace.ts';

export interface Problem {
  readonly place?: SourceRange;
  readonly rule: string | null;
  readonly text: Text;
}

export interface CheckOutcome {
  readonly verdict: Verdict;
  /** The first few of `problemCount`. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
  readonly applications: number;
  readonly options: readonly Option[];
  /** Changes of options under which the program is well typed. */
  readonly alternatives: readonly Settings[];
  /** The files of the standard library that it includes. */
  readonly libraryFiles?: readonly SourceFile[];
  /** Open files that the program does not include. The verdict says nothing of them. */
  readonly unreadFiles?: readonly string[];
}

/** How the pane takes a new scene: from the top, where it was, or after the selection. */
export type Motion = 'reset' | 'stay' | 'follow';

export interface Snapshot {
  /** The check that it belongs to. */
  readonly revision: number;
  readonly outcome: CheckOutcome;
  /** While the text does not parse, that of the last text that did. */
  readonly scene?: Scene;
  /** What the main file was called when the scene's text was checked. */
  readonly mainFile?: string;
  readonly moment?: SavedView;
  /** While practising. The scene is then the student's derivation. */
  readonly practiceState?: PracticeState;
  /** The problem that the selection is at, or -1. */
  readonly problemIndex: number;
  /** That problem, which may be past those that the outcome lists. */
  readonly problem?: Problem;
  readonly motion: Motion;
  readonly action?: ViewAction;
  /** The check was cancelled or the worker died, so checking again may give a verdict. */
  readonly isInterrupted?: boolean;
}

/** How far a check is. Some stages cannot tell how much of them is done. */
export interface CheckProgress {
  readonly stage: 'loading' | 'parsing' | 'deriving' | 'preparing';
  readonly fraction?: number;
}

export type Exported =
  | { readonly text: string; readonly refusal?: undefined }
  | { readonly text?: undefined; readonly refusal: string };

export interface DocumentRequest {
  readonly format: DocumentFormat;
  readonly standalone: boolean;
  readonly crop: boolean;
  readonly brief: boolean;
  /** While stepping: only what the checker has done so far. */
  readonly atStep: boolean;
  readonly handout?: Handout;
}

export interface Queries {
  type(at: CodeRange): TypedCode | undefined;
  bindings(context: string): ScopeTable | undefined;
  /** About that node, or else the reader's selection, with any earlier attempt at it. */
  exercise(goal: number | undefined): Exercise | undefined;
  sheet(nothing: undefined): Sheet | undefined;
  /** These two need no check before them. The editor of the rules asks a worker of its own. */
  proofread(draft: RulesDraft): Promise<RulesDiagnostics>;
  trial(trial: ExampleRun): Promise<Verdict>;
  likelierLanguage(program: { text: string; language: string }): Promise<About | undefined>;
  document(request: DocumentRequest): Promise<Exported>;
  sheetDocument(format: SheetFormat): Promise<Exported>;
}

export type WorkerRequest =
  | { readonly kind: 'check'; readonly revision: number; readonly workspace: Workspace }
  | { readonly kind: 'resize'; readonly viewport: Viewport }
  | { readonly kind: 'act'; readonly action: ViewAction }
  | { readonly kind: 'practise'; readonly request: PracticeRequest }
  | {
      readonly kind: 'ask';
      readonly id: number;
      readonly query: keyof Queries;
      readonly input: unknown;
    };

export type WorkerReply =
  | { readonly kind: 'alive'; readonly lock: string }
  | { readonly kind: 'checkProgress'; readonly checkProgress: CheckProgress }
  | { readonly kind: 'snapshot'; readonly parcel: string }
  | { readonly kind: 'answer'; readonly id: number; readonly output: unknown };

export function refusal(text: Text, options: readonly Option[] = []): CheckOutcome {
  const problems = [{ rule: null, text }];
  return {
    verdict: 'refused',
    problems,
    problemCount: 1,
    applications: 0,
    options,
    alternatives: [],
  };
}
