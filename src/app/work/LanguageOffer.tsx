import { useEffect, useState, type ReactNode } from 'react';
import type { About } from '../../definition/language.ts';
import type { LinkContents } from '../../storage/link.ts';
import type { Checker } from '../worker/checker.ts';
import { inLanguage } from './sources.ts';
import type { Workspace } from './workspace.ts';

/** Half-typed text seldom parses, so other languages are tried only once the keyboard rests. */
const PAUSE_MS = 500;

interface LanguageOfferProps {
  readonly checker: Checker;
  /** It does not parse. */
  readonly workspace: Workspace;
  readonly onSwitch: (program: LinkContents) => void;
}

/** Offers the language that the text looks like, if there is one. */
export function LanguageOffer({ checker, workspace, onSwitch }: LanguageOfferProps): ReactNode {
  const { serial, language, files } = workspace;
  const text = files[0]?.text ?? '';
  const [found, setFound] = useState<{ serial: number; about: About | undefined }>();
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(() => {
      void checker
        .ask('likelierLanguage', { text, language })
        .then((about) => isCurrent && setFound({ serial, about }));
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [checker, serial, language, text]);

  const about = found?.serial === serial ? found.about : undefined;
  return (
    about && (
      <p className="offer">
        This looks like {about.name}.{' '}
        <button type="button" onClick={() => onSwitch(inLanguage(workspace, about))}>
          Switch to {about.name}
        </button>
      </p>
    )
  );
}
