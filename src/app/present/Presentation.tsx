// The whole screen of a lecture hall: the phrase in hand and what the step looks up, over the tree.
import type { ReactNode } from 'react';
import { loadLexicon } from '../../languages/assets.ts';
import type { Scene } from '../../view/scene.ts';
import type { Controls } from '../commands.ts';
import { highlightsFor } from '../editor/highlights.ts';
import { useLoaded } from '../hooks/useLoaded.ts';
import { Runs } from '../Runs.tsx';
import { Bindings } from '../scope/Bindings.tsx';
import type { Workspace } from '../work/workspace.ts';
import { excerptLines } from './excerpt.ts';
import { Fitted } from './Fitted.tsx';
import { PresenterBar } from './PresenterBar.tsx';
import type { Presenter } from './usePresenter.ts';
import './presenting.css';

interface PresentationProps {
  readonly presenter: Presenter;
  readonly workspace: Workspace;
  readonly scene: Scene | undefined;
  readonly controls: Controls;
  /** The derivation. */
  readonly children: ReactNode;
}

export function Presentation({
  presenter,
  workspace,
  scene,
  controls,
  children,
}: PresentationProps): ReactNode {
  const { scope = [], leftOut = [] } = scene?.guide ?? {};
  const { position = 0, count } = scene?.stepping ?? {};
  const isAtEnd = position + 1 === count;
  const used = scope.flatMap(({ rows }) =>
    rows.filter(({ isFound, addedIn }) => isFound || (addedIn && isAtEnd)),
  );
  return (
    <>
      <main className="hall">
        {presenter.showsCode && (
          <div className="code-band">
            <Fitted className="excerpt">
              {scene && <Code workspace={workspace} scene={scene} />}
            </Fitted>
            {used.length > 0 && (
              <Fitted className="used">
                <Bindings label="Scope" rows={used} main={workspace.files[0]?.name} />
              </Fitted>
            )}
          </div>
        )}
        {children}
        <Fitted className="omitted">
          <Runs text={leftOut} plain />
        </Fitted>
      </main>
      <PresenterBar presenter={presenter} scene={scene} controls={controls} />
    </>
  );
}

function Code({
  workspace: { language, files, original },
  scene,
}: {
  workspace: Workspace;
  scene: Scene;
}): ReactNode {
  const lexicon = useLoaded(language, () => loadLexicon(language));
  const { entries, selected, guide } = scene;
  const at = entries.find(({ key }) => key === selected)?.place ?? guide?.phrase;
  const file = files.find(({ name }) => name === at?.file);
  if (!at || !file) return null;
  const { phrase = at } = guide ?? {};
  const isWithin = phrase.file === at.file && phrase.start <= at.start && at.start < phrase.end;
  const lines = excerptLines({
    text: file.text,
    phrase: isWithin ? phrase : at,
    at,
    highlights: highlightsFor(scene, undefined).filter(({ place }) => place.file === at.file),
    lexicon,
    hidesComments: original !== undefined,
  });
  return (
    <div role="textbox" aria-label="Program" aria-readonly aria-multiline>
      {lines.map(({ number, pieces }) => (
        <div key={number} className="excerpt-line" data-number={number}>
          <span>
            {pieces.map(({ text, className }, index) => (
              <span key={index} className={className}>
                {text}
              </span>
            ))}
          </span>
        </div>
      ))}
    </div>
  );
}
