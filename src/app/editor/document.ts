// The editor's form of a text. That of a long one takes several frames, so it is made in slices.
import { Text } from '@codemirror/state';

/** Characters. */
const SLICE = 200_000;

let prepared: { readonly text: string; readonly document: Text } | undefined;

export async function prepareDocument(text: string): Promise<void> {
  if (text.length <= SLICE) return;
  let document = Text.empty;
  for (let start = 0; start < text.length; start += SLICE) {
    document = document.append(Text.of(text.slice(start, start + SLICE).split('\n')));
    await new Promise((resolve) => setTimeout(resolve));
  }
  prepared = { text, document };
}

export function documentOf(text: string): Text | string {
  return prepared?.text === text ? prepared.document : text;
}
