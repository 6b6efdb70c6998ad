// Answers the page's questions. None of them changes what is on show.
import { likelierLanguage } from '../../driver/detect-language.ts';
import { tableNamed } from '../../view/scope/table.ts';
import { sheetOf } from '../../view/sheet/uses.ts';
import { typeAt } from '../../view/tree/locate.ts';
import type { WorkerHost } from './host.ts';
import type { Queries } from './protocol.ts';

export function queriesOf(host: WorkerHost): Queries {
  const { view, practice } = host;
  return {
    // While practising, the checker's derivation would give the answers away.
    type: (at) => (view.viewer && !practice.tutor ? typeAt(view.viewer.indexed, at) : undefined),
    sheet: () =>
      host.system && sheetOf(host.system, practice.tutor ? undefined : view.viewer?.indexed.tree),
    bindings(context) {
      const { printer } = practice.tutor ?? view.viewer?.indexed ?? {};
      return printer && tableNamed(printer, context);
    },
    exercise: (goal) => view.viewer && practice.exerciseIn(view.viewer, goal),
    proofread: async (draft) => (await import('../../driver/review-rules.ts')).proofread(draft),
    trial: async (run) => (await import('../../driver/review-rules.ts')).verdictOf(run),
    // Offline, the other languages may not load, and the reader does without the hint.
    likelierLanguage: ({ text, language }) =>
      likelierLanguage(text, language).catch(() => undefined),
    document: async (request) =>
      (await import('./exports.ts')).exportDocument(view, practice.goal, request),
    sheetDocument: async (format) => (await import('./exports.ts')).exportSheet(host.setup, format),
  };
}
