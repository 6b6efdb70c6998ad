// The documents that the page exports. The worker loads this when the first is asked for.
import { Refusal } from '../../base/limits.ts';
import type { Setup } from '../../driver/setup.ts';
import { exportView } from '../../export/documents.ts';
import type { SheetFormat } from '../../export/format-names.ts';
import { exportedSheet } from '../../export/formats.ts';
import { editedNote } from '../../export/preface.ts';
import type { ProgramView } from './program-view.ts';
import type { DocumentRequest, Exported } from './protocol.ts';

/** A handout is about the node `goal`. */
export async function exportDocument(
  { viewer, job }: ProgramView,
  goal: number,
  { format, standalone, crop, brief, atStep, handout }: DocumentRequest,
): Promise<Exported> {
  if (!viewer || !job) return { refusal: 'There is no derivation to export.' };
  const shown = atStep ? { ...viewer.shown, step: viewer.moment.step } : viewer.view;
  const { indexed, view, preface } = handout
    ? (await import('../../practice/worksheet/worksheet.ts')).handoutOf(
        job,
        viewer.indexed,
        goal,
        handout,
      )
    : { indexed: viewer.indexed, view: { ...shown, brief }, preface: editedNote(job) };
  try {
    return { text: await exportView(indexed, view, format, { standalone, crop, preface }) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

export async function exportSheet(
  setup: Setup | undefined,
  format: SheetFormat,
): Promise<Exported> {
  if (!setup) return { refusal: 'The rules have a fault, so there is no sheet to export.' };
  return { text: [...(await exportedSheet(setup, format, true))].join('') };
}
