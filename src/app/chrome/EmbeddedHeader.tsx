import { useMemo, type ReactNode } from 'react';
import { languageNamed } from '../../languages/index.ts';
import type { Option } from '../../notation/rulebook.ts';
import type { LinkContents } from '../../storage/link.ts';
import type { Controls, View } from '../commands.ts';
import { addressOf } from '../share/address.ts';
import { Views } from './Views.tsx';

interface EmbeddedHeaderProps {
  readonly shared: LinkContents;
  readonly view: View;
  readonly controls: Controls;
}

/** The language and its options, where there are no menus to show them. */
export function settingOf(
  { language, options }: LinkContents,
  offered: readonly Option[] = [],
): string {
  const defaults = Object.fromEntries(offered.map(({ name, values }) => [name, values[0] ?? '']));
  const settings = Object.entries({ ...defaults, ...options }).map(
    ([name, value]) => `${name} = ${value}`,
  );
  return [languageNamed(language)?.name, ...settings].join(', ');
}

export function EmbeddedHeader({ shared, view, controls }: EmbeddedHeaderProps): ReactNode {
  return (
    <header className="toolbar">
      <h1>{settingOf(shared)}</h1>
      <Views view={view} controls={controls} />
      <FullPage shared={shared} />
    </header>
  );
}

export function FullPage({ shared }: { shared: LinkContents }): ReactNode {
  const address = useMemo(() => addressOf({ ...shared, embed: undefined }), [shared]);
  return (
    <a href={address} target="_blank" rel="noopener">
      Open in Vdash
    </a>
  );
}
