// The one place where output is cleaned. File names, programs and rules files may all hold
// characters that a terminal would obey.
import type { Output } from '../host.ts';

/** All but the tab and the line feed, and Unicode's two further line breaks. */
const CONTROLS = '\\0-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u2028\\u2029';
/** They reorder the text around them. */
const DIRECTIONS = '\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u206F';

const UNSAFE = new RegExp(`[${CONTROLS}${DIRECTIONS}]`, 'g');
const DIRECTION = new RegExp(`[${DIRECTIONS}]`);

/** A mark of direction has no width, so leaving it out keeps markers and columns in line. */
const inText = (character: string): string => (DIRECTION.test(character) ? '' : '�');
/** JSON has them only inside its strings, where the escape means the same. */
const inJson = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The formats that are for reading. The others are for files, and for other programs. */
const FOR_READING = ['text', 'unicode'];

/** For an output that may reach a terminal. A document changes only if it goes straight to one. */
export function cleaned(output: Output, format = 'text'): Output {
  if (format !== 'json' && !FOR_READING.includes(format) && !output.isTerminal?.()) return output;
  const replacement = format === 'json' ? inJson : inText;
  return { write: (text, done) => output.write(text.replace(UNSAFE, replacement), done) };
}
