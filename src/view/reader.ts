// A reader's place in one derivation: the view on show, those they made by hand, and the error in hand.
import { contains, type SourceFile } from '../kernel/span.ts';
import { looked, type Look, type Visit } from './actions.ts';
import { Correspondence } from './carry.ts';
import type { Viewport } from './drawing.ts';
import { judgementAtCursor, type Stretch } from './locate.ts';
import { phraseBeside } from './phrases/crumbs.ts';
import { showMistake, viewAbout, wholeProgram } from './phrases/follow.ts';
import { branchFor, branchOf } from './shape.ts';
import { focusOn, reveal, selectNearest, type ViewState } from './state.ts';
import type { Subject } from './subject.ts';
import type { NodeId } from './tree.ts';

/** Each edit carries them all over. */
const MOST_KEPT = 20;

export interface Reader {
  readonly subject: Subject;
  readonly files: readonly SourceFile[];
  readonly viewport: Viewport;
  readonly state: ViewState;
  /** Views that were folded by hand, the latest last. Coming back to their root brings them back. */
  readonly kept: readonly ViewState[];
  /** The index of the error that the reader was last at, or of the next, once that is mended. */
  readonly error: number;
}

/** Which of the errors a view's selection is at, or -1. One rule can have several. */
export function errorAt({ subject: { mistakes }, error }: Reader, { selected }: ViewState): number {
  const isSelected = (index: number): boolean =>
    [mistakes[index]?.id, mistakes[index]?.premise].includes(Number(selected));
  return isSelected(error) ? error : mistakes.findIndex((_, index) => isSelected(index));
}

export function afterLook(reader: Reader, action: Look): Reader {
  const state = looked(reader.subject, reader.state, action, reader.viewport);
  const others = reader.kept.filter(({ focus }) => focus !== state.focus);
  const kept =
    state.open === reader.state.open ? reader.kept : [...others, state].slice(-MOST_KEPT);
  return showing({ ...reader, kept }, state);
}

export function afterVisit(reader: Reader, action: Visit): Reader {
  const { subject, state } = reader;
  const { phrases, mistakes } = subject;
  switch (action.do) {
    case 'show':
      return showing(reader, following(reader, action.id));
    case 'show code': {
      const id = nodeAt(reader, action.at);
      return id === undefined ? reader : showing(reader, following(reader, id));
    }
    case 'focus on':
      if (phrases.isPhrase(action.id))
        return showing(reader, viewOf(reader, phrases.lead(action.id)));
      return showing(reader, { ...focusOn(subject, state, action.id), target: undefined });
    case 'previous phrase':
    case 'next phrase': {
      const phrase = phraseBeside(subject, state, action.do === 'next phrase' ? 1 : -1);
      if (phrase === undefined) return reader;
      const mistake = mistakes[errorIn(reader, phrase)];
      return showing(reader, viewOf(reader, mistake?.id ?? phrases.lead(phrase)));
    }
    case 'whole program': {
      const mistake = mistakes[errorAt(reader, state)];
      const whole =
        keptAt(reader, 0) ?? wholeProgram(subject, state.brief, reader.viewport, mistake);
      const view = state.focus === 0 ? { ...state, target: undefined } : whole;
      return { ...reader, state: selectNearest(subject, view, branchFor(state.selected).id) };
    }
    case 'next error': {
      const at = errorAt(reader, state);
      const error = (at < 0 ? reader.error : at + 1) % mistakes.length;
      const mistake = mistakes[error];
      if (!mistake) return reader;
      return { ...reader, error, state: showMistake(subject, viewOf(reader, mistake.id), mistake) };
    }
  }
}

/** A view that the page chose is chosen again, for another pane or form. */
export function refitted(reader: Reader, viewport: Viewport, brief = reader.state.brief): Reader {
  const { subject, state } = reader;
  const view =
    state.target === undefined
      ? { ...state, brief }
      : viewAbout(subject, state.target, brief, viewport);
  const { id, range } = branchFor(state.selected);
  const isSame = state.target === undefined && brief === state.brief;
  const selected = range ? (subject.shape(state).members({ key: '', id, range })[0] ?? id) : id;
  return { ...reader, viewport, state: isSame ? state : selectNearest(subject, view, selected) };
}

/** The same place in the edited program. A view that follows the cursor goes to what was `edited`. */
export function afterEdit(
  old: Reader,
  subject: Subject,
  files: readonly SourceFile[],
  edited: Stretch | undefined,
): Reader {
  const correspondence = new Correspondence(old.subject, subject, files);
  const { mistakes } = subject;
  const indices = new Map(mistakes.map(({ id }, index) => [id, index] as const).reverse());
  const indexNow = ({ id }: { id: NodeId }): number | undefined =>
    indices.get(correspondence.image(id) ?? -1);
  const surviving = old.subject.mistakes
    .slice(old.error)
    .find((each) => indexNow(each) !== undefined);
  const reader: Reader = {
    subject,
    files,
    viewport: old.viewport,
    state: correspondence.view(old.state),
    kept: old.kept.map((view) => correspondence.view(view)),
    error: (surviving && indexNow(surviving)) ?? 0,
  };
  const { state } = reader;
  const first = old.subject.mistakes.length === 0 ? mistakes[0] : undefined;
  if (state.target === undefined)
    return first ? showing(reader, showMistake(subject, state, first)) : reader;

  const last = Math.max(edited?.start ?? 0, (edited?.end ?? 0) - 1);
  const typed = edited && nodeAt(reader, { ...edited, start: last, end: last });
  const phrase = typed === undefined ? undefined : subject.phrases.around(typed);
  const inEdit = mistakes.find(
    ({ failure: { span } }) =>
      span && span.file.name === edited?.file && span.start < edited.end && edited.start < span.end,
  );
  const mistake =
    inEdit ?? (phrase === undefined ? undefined : mistakes[errorIn(reader, phrase)]) ?? first;
  const view = viewOf(reader, mistake?.id ?? typed ?? state.target);
  return mistake ? showing(reader, view) : { ...reader, state: view };
}

/** The view that a node is shown in: its phrase, with any folds that the reader made there. */
export function viewOf(reader: Reader, id: NodeId): ViewState {
  const { subject, state, viewport } = reader;
  const view = viewAbout(subject, id, state.brief, viewport);
  const kept = keptAt(reader, view.focus);
  if (!kept) return view;
  const isLead = id === subject.phrases.lead(view.focus);
  return isLead ? selectNearest(subject, kept, id) : reveal(subject, kept, branchOf(id));
}

/** As `viewOf`, but with that phrase as the root even where the whole program would fit. */
export function viewFrom(reader: Reader, phrase: NodeId): ViewState {
  const view = viewOf(reader, phrase);
  return view.focus === phrase
    ? view
    : { ...focusOn(reader.subject, view, phrase), target: undefined };
}

/** Whether the cursor, at that node, stays within the view. */
function staysIn({ subject }: Reader, { focus }: ViewState, id: NodeId): boolean {
  const { tree, phrases } = subject;
  if (!tree.contains(focus, id)) return false;
  // Above a link of a chain stands all the rest of its list.
  const [own, there] = [phrases.extentOf(focus), phrases.extentOf(id)];
  return !tree.node(focus).rule?.chain || !own || !there || contains(own, there);
}

export function nodeAt({ subject, files, state }: Reader, at: Stretch): NodeId | undefined {
  const text = files.find(({ name }) => name === at.file)?.text ?? '';
  return judgementAtCursor(subject, at, text, state.focus);
}

function following(reader: Reader, id: NodeId): ViewState {
  const { subject, state } = reader;
  if (state.target === undefined && staysIn(reader, state, id))
    return reveal(subject, state, branchOf(id));
  const view = viewOf(reader, id);
  const still = view.focus === state.focus ? selectNearest(subject, state, id) : undefined;
  return still?.selected === String(id) ? still : view;
}

function keptAt({ kept, state: { brief } }: Reader, root: NodeId): ViewState | undefined {
  const view = kept.findLast(({ focus }) => focus === root);
  return view && { ...view, brief };
}

/** The index of an error in a phrase's own derivation, or -1. It is the one in hand, if that is there. */
function errorIn({ subject: { mistakes, phrases, tree }, error }: Reader, phrase: NodeId): number {
  const isThere = (index: number): boolean => {
    const id = mistakes[index]?.id ?? -1;
    return tree.contains(phrase, id) && phrases.around(id) === phrase;
  };
  return isThere(error) ? error : mistakes.findIndex((_, index) => isThere(index));
}

/** Coming to an error, or to its phrase, makes it the one in hand. */
function showing(reader: Reader, state: ViewState): Reader {
  const phrase = reader.subject.phrases.around(branchFor(state.selected).id);
  const found = [errorAt(reader, state), phrase === undefined ? -1 : errorIn(reader, phrase)];
  return { ...reader, state, error: found.find((index) => index >= 0) ?? reader.error };
}
