// An index of programs is a table of tab-separated values, under a line of column names.
import { readFileSync } from 'node:fs';
import type { Settings } from '../src/notation/rulebook.ts';

export type Row = Partial<Record<string, string>>;

export function readIndex(path: string): Row[] {
  const [header = [], ...rows] = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
}

export function optionsOf({ options = '' }: Row): Settings {
  const settings = options.match(/\S+/g) ?? [];
  return Object.fromEntries(settings.map((each) => each.split('=') as [string, string]));
}
