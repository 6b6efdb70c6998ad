import { useMemo, type ReactNode } from 'react';
import type { Option } from '../../kernel/rule.ts';
import { languageNamed } from '../../languages/index.ts';
import type { Shared } from '../../view/link.ts';
import { VIEWING, type Controls, type View } from '../commands.ts';
import { addressOf } from '../share/address.ts';
import { Views } from './Views.tsx';

interface Props {
  readonly shared: Shared;
  readonly view: View;
  readonly controls: Controls;
}

/** The language and its options, where there are no menus to show them. */
export function settingOf({ language, options }: Shared, offered: readonly Option[] = []): string {
  const defaults = Object.fromEntries(offered.map(({ name, values }) => [name, values[0] ?? '']));
  const settings = Object.entries({ ...defaults, ...options }).map(
    ([name, value]) => `${name} = ${value}`,
  );
  return [languageNamed(language)?.name, ...settings].join(', ');
}

export function EmbeddedHeader({ shared, view, controls }: Props): ReactNode {
  return (
    <header className="toolbar">
      <h1>{settingOf(shared)}</h1>
      <Views view={view} commands={VIEWING} controls={controls} />
      <FullPage shared={shared} />
    </header>
  );
}

export function FullPage({ shared }: { shared: Shared }): ReactNode {
  const address = useMemo(() => addressOf({ ...shared, embed: undefined }), [shared]);
  return (
    <a href={address} target="_blank" rel="noopener">
      Open in Vdash
    </a>
  );
}
