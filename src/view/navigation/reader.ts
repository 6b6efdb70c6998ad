// A reader's place in one derivation: the view on show, those they made by hand, and the error in hand.
import { contains, type SourceFile } from '../../base/span.ts';
import { phraseBeside } from '../phrases/crumbs.ts';
import { showMistake, viewAbout, wholeProgram } from '../phrases/follow.ts';
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { judgementAtCursor, type CodeRange } from '../tree/locate.ts';
import { branchFor, branchOf } from '../tree/shape.ts';
import { focusOn, reveal, selectNearest, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import { looked, type Navigation, type ViewChange } from './actions.ts';
import { Correspondence } from './carry.ts';

/** Each edit carries them all over. */
const MOST_KEPT = 20;

export interface ReaderState {
  readonly indexed: IndexedDerivation;
  readonly files: readonly SourceFile[];
  readonly viewport: Viewport;
  readonly state: ViewState;
  /** Views that were folded by hand, the latest last. Coming back to their root brings them back. */
  readonly kept: readonly ViewState[];
  /** The index of the error that the reader was last at, or of the next, once that is mended. */
  readonly error: number;
}

/** Which of the errors a view's selection is at, or -1. One rule can have several. */
export function errorAt(
  { indexed: { mistakes }, error }: ReaderState,
  { selected }: ViewState,
): number {
  const isSelected = (index: number): boolean =>
    [mistakes[index]?.id, mistakes[index]?.premise].includes(Number(selected));
  return isSelected(error) ? error : mistakes.findIndex((_, index) => isSelected(index));
}

export function afterLook(reader: ReaderState, action: ViewChange): ReaderState {
  const state = looked(reader.indexed, reader.state, action, reader.viewport);
  const others = reader.kept.filter(({ focus }) => focus !== state.focus);
  const kept =
    state.open === reader.state.open ? reader.kept : [...others, state].slice(-MOST_KEPT);
  return showing({ ...reader, kept }, state);
}

export function afterVisit(reader: ReaderState, action: Navigation): ReaderState {
  const { indexed, state } = reader;
  const { phrases, mistakes } = indexed;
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
      return showing(reader, { ...focusOn(indexed, state, action.id), target: undefined });
    case 'previous phrase':
    case 'next phrase': {
      const phrase = phraseBeside(indexed, state, action.do === 'next phrase' ? 1 : -1);
      if (phrase === undefined) return reader;
      const mistake = mistakes[errorIn(reader, phrase)];
      return showing(reader, viewOf(reader, mistake?.id ?? phrases.lead(phrase)));
    }
    case 'whole program': {
      const mistake = mistakes[errorAt(reader, state)];
      const whole =
        keptAt(reader, 0) ?? wholeProgram(indexed, state.brief, reader.viewport, mistake);
      const view = state.focus === 0 ? { ...state, target: undefined } : whole;
      return { ...reader, state: selectNearest(indexed, view, branchFor(state.selected).id) };
    }
    case 'next error': {
      const at = errorAt(reader, state);
      const error = (at < 0 ? reader.error : at + 1) % mistakes.length;
      const mistake = mistakes[error];
      if (!mistake) return reader;
      return { ...reader, error, state: showMistake(indexed, viewOf(reader, mistake.id), mistake) };
    }
  }
}

/** A view that the page chose is chosen again, for another pane or form. */
export function refitted(
  reader: ReaderState,
  viewport: Viewport,
  brief = reader.state.brief,
): ReaderState {
  const { indexed, state } = reader;
  const view =
    state.target === undefined
      ? { ...state, brief }
      : viewAbout(indexed, state.target, brief, viewport);
  const { id, range } = branchFor(state.selected);
  const isSame = state.target === undefined && brief === state.brief;
  const selected = range ? (indexed.shape(state).members({ key: '', id, range })[0] ?? id) : id;
  return { ...reader, viewport, state: isSame ? state : selectNearest(indexed, view, selected) };
}

/** The same place in the edited program. A view that follows the cursor goes to what was `edited`. */
export function afterEdit(
  old: ReaderState,
  indexed: IndexedDerivation,
  files: readonly SourceFile[],
  edited: CodeRange | undefined,
): ReaderState {
  const correspondence = new Correspondence(old.indexed, indexed, files);
  const { mistakes } = indexed;
  const indices = new Map(mistakes.map(({ id }, index) => [id, index] as const).reverse());
  const indexNow = ({ id }: { id: NodeId }): number | undefined =>
    indices.get(correspondence.image(id) ?? -1);
  const surviving = old.indexed.mistakes
    .slice(old.error)
    .find((each) => indexNow(each) !== undefined);
  const reader: ReaderState = {
    indexed,
    files,
    viewport: old.viewport,
    state: correspondence.view(old.state),
    kept: old.kept.map((view) => correspondence.view(view)),
    error: (surviving && indexNow(surviving)) ?? 0,
  };
  const { state } = reader;
  const first = old.indexed.mistakes.length === 0 ? mistakes[0] : undefined;
  if (state.target === undefined)
    return first ? showing(reader, showMistake(indexed, state, first)) : reader;

  const last = Math.max(edited?.start ?? 0, (edited?.end ?? 0) - 1);
  const typed = edited && nodeAt(reader, { ...edited, start: last, end: last });
  const phrase = typed === undefined ? undefined : indexed.phrases.around(typed);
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
export function viewOf(reader: ReaderState, id: NodeId): ViewState {
  const { indexed, state, viewport } = reader;
  const view = viewAbout(indexed, id, state.brief, viewport);
  const kept = keptAt(reader, view.focus);
  if (!kept) return view;
  const isLead = id === indexed.phrases.lead(view.focus);
  return isLead ? selectNearest(indexed, kept, id) : reveal(indexed, kept, branchOf(id));
}

/** As `viewOf`, but that phrase is the root even if more would fit, so that steps always get on. */
export function viewFrom(reader: ReaderState, phrase: NodeId): ViewState {
  const view = viewOf(reader, phrase);
  return view.focus === phrase
    ? view
    : { ...focusOn(reader.indexed, view, phrase), target: undefined };
}

/** Whether the cursor, at that node, stays within the view. */
function staysIn({ indexed }: ReaderState, { focus }: ViewState, id: NodeId): boolean {
  const { tree, phrases } = indexed;
  if (!tree.contains(focus, id)) return false;
  // Above a link of a chain stands all the rest of its list.
  const [own, there] = [phrases.extentOf(focus), phrases.extentOf(id)];
  return !tree.node(focus).rule?.chain || !own || !there || contains(own, there);
}

export function nodeAt({ indexed, files, state }: ReaderState, at: CodeRange): NodeId | undefined {
  const text = files.find(({ name }) => name === at.file)?.text ?? '';
  return judgementAtCursor(indexed, at, text, state.focus);
}

function following(reader: ReaderState, id: NodeId): ViewState {
  const { indexed, state } = reader;
  if (state.target === undefined && staysIn(reader, state, id))
    return reveal(indexed, state, branchOf(id));
  const view = viewOf(reader, id);
  const still = view.focus === state.focus ? selectNearest(indexed, state, id) : undefined;
  return still?.selected === String(id) ? still : view;
}

function keptAt({ kept, state: { brief } }: ReaderState, root: NodeId): ViewState | undefined {
  const view = kept.findLast(({ focus }) => focus === root);
  return view && { ...view, brief };
}

/** The index of an error in a phrase's own derivation, or -1. It is the one in hand, if that is there. */
function errorIn(
  { indexed: { mistakes, phrases, tree }, error }: ReaderState,
  phrase: NodeId,
): number {
  const isThere = (index: number): boolean => {
    const id = mistakes[index]?.id ?? -1;
    return tree.contains(phrase, id) && phrases.around(id) === phrase;
  };
  return isThere(error) ? error : mistakes.findIndex((_, index) => isThere(index));
}

/** Coming to an error, or to its phrase, makes it the one in hand. */
function showing(reader: ReaderState, state: ViewState): ReaderState {
  const phrase = reader.indexed.phrases.around(branchFor(state.selected).id);
  const found = [errorAt(reader, state), phrase === undefined ? -1 : errorIn(reader, phrase)];
  return { ...reader, state, error: found.find((index) => index >= 0) ?? reader.error };
}
