import { useMemo, type ReactNode } from 'react';
import { languageNamed } from '../../languages/index.ts';
import type { Option } from '../../notation/rulebook.ts';
import type { LinkContents } from '../../storage/link.ts';
import type { Controls, View } from '../commands.ts';
import { addressOf } from '../share/address.ts';
import { Views } from './Views.tsx';

interface EmbeddedHeaderProps {
  readonly contents: LinkContents;
  readonly view: View;
  readonly controls: Controls;
}

/** The language and its options, where there are no menus to show them. */
export function languageAndOptions(
  { language, options }: LinkContents,
  offered: readonly Option[] = [],
): string {
  const defaults = Object.fromEntries(offered.map(({ name, values }) => [name, values[0] ?? '']));
  const settings = Object.entries({ ...defaults, ...options }).map(
    ([name, value]) => `${name} = ${value}`,
  );
  return [languageNamed(language)?.name, ...settings].join(', ');
}

export function EmbeddedHeader({ contents, view, controls }: EmbeddedHeaderProps): ReactNode {
  return (
    <header className="toolbar">
      <h1>{languageAndOptions(contents)}</h1>
      <Views view={view} controls={controls} />
      <FullPage contents={contents} />
    </header>
  );
}

export function FullPage({ contents }: { contents: LinkContents }): ReactNode {
  const address = useMemo(() => addressOf({ ...contents, embed: undefined }), [contents]);
  return (
    <a href={address} target="_blank" rel="noopener">
      Open in Vdash
    </a>
  );
}
