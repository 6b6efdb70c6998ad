// Reads the edited rules and tries them on the examples, in a worker of its own. Rules that loop
// then hold up neither the page nor the check of the reader's program.
import type { Example, Verdict } from '../../../definition/language.ts';
import type { RulesDiagnostics, RulesDraft } from '../../../driver/review-rules.ts';
import { loadExample } from '../../../languages/assets.ts';
import { languageNamed } from '../../../languages/index.ts';
import { Store } from '../../store.ts';
import { Connection } from '../../worker/connection.ts';
import type { Queries } from '../../worker/protocol.ts';

/** The examples wait for a pause in the typing. */
const PAUSE_MS = 200;
/** An example takes milliseconds, unless the rules loop. */
const TRIAL_MS = 3000;
/** A first reading also loads the language. */
const READING_MS = 20_000;

const UNREADABLE: RulesDiagnostics = {
  faults: [{ line: 1, message: 'These rules could not be read in time.' }],
  warnings: [],
  typeset: new Map(),
};

export interface ChangedVerdict {
  readonly example: Example;
  readonly verdict: Verdict;
}

export interface Review {
  /** It trails the editor by a moment. */
  readonly draft: RulesDraft;
  readonly diagnostics: RulesDiagnostics;
  /** The examples whose verdict has changed, when they were last tried. */
  readonly changedVerdicts: readonly ChangedVerdict[] | undefined;
  /** Whether that was under this draft. */
  readonly isComplete: boolean;
}

export class Reviewer extends Store {
  private connection: Connection | undefined;
  private review: Review | undefined;
  private wanted: RulesDraft | undefined;
  private isWorking = false;

  readonly current = (): Review | undefined => this.review;

  request(draft: RulesDraft): void {
    if (draft.language === this.wanted?.language && draft.rules === this.wanted.rules) return;
    this.wanted = draft;
    if (!this.isWorking) void this.work();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let draft: RulesDraft | undefined; this.wanted && draft !== this.wanted;) {
      draft = this.wanted;
      const diagnostics = (await this.ask('proofread', draft, READING_MS)) ?? UNREADABLE;
      const earlier =
        this.review?.draft.language === draft.language ? this.review.changedVerdicts : undefined;
      this.publish({ draft, diagnostics, changedVerdicts: earlier, isComplete: false });
      const changedVerdicts =
        diagnostics.faults.length === 0 && (await this.changedVerdictsUnder(draft));
      if (changedVerdicts) this.publish({ draft, diagnostics, changedVerdicts, isComplete: true });
    }
    this.isWorking = false;
  }

  /** Nothing if a newer draft arrives first. */
  private async changedVerdictsUnder(draft: RulesDraft): Promise<ChangedVerdict[] | undefined> {
    if (draft === this.wanted) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const changedVerdicts: ChangedVerdict[] = [];
    for (const example of languageNamed(draft.language)?.examples ?? []) {
      if (draft !== this.wanted) return undefined;
      // After a trial that was cut short, the new worker's start must not count against the next.
      if (!this.connection) await this.ask('proofread', draft, READING_MS);
      const files = await loadExample(draft.language, example).catch(() => undefined);
      if (!files) continue;
      const trial = { ...draft, files, options: example.options };
      const verdict = (await this.ask('trial', trial, TRIAL_MS)) ?? 'refused';
      if (verdict !== example.verdict) changedVerdicts.push({ example, verdict });
    }
    return changedVerdicts;
  }

  /** Nothing if the worker dies, or is ended for taking too long. */
  private async ask<Query extends 'proofread' | 'trial'>(
    query: Query,
    input: Parameters<Queries[Query]>[0],
    patience: number,
  ): Promise<Awaited<ReturnType<Queries[Query]>> | undefined> {
    const end = (): void => {
      this.connection?.close();
      this.connection = undefined;
    };
    const ignore = (): void => undefined;
    this.connection ??= new Connection({
      onSnapshot: ignore,
      onCheckProgress: ignore,
      onDeath: end,
    });
    const timer = setTimeout(end, patience);
    const answer = await this.connection.ask({ query, input });
    clearTimeout(timer);
    return answer as Awaited<ReturnType<Queries[Query]>> | undefined;
  }

  private publish(review: Review): void {
    this.review = review;
    this.notify();
  }
}
