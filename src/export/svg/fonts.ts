// The page's fonts as data addresses. This module is large, so it is loaded only for an SVG.
import italicGreek from '../../view/fonts/italic-greek.woff2?inline';
import italic from '../../view/fonts/italic.woff2?inline';
import math from '../../view/fonts/math.woff2?inline';
import mono from '../../view/fonts/mono.woff2?inline';
import sans from '../../view/fonts/sans.woff2?inline';

const FILES = { Math: math, Italic: italic, 'Italic Greek': italicGreek, Mono: mono, Sans: sans };

// The names differ from the page's own, which an SVG placed in the page would otherwise replace.
export const FONT_FACES = Object.entries(FILES)
  .map(([name, data]) => `@font-face{font-family:'Vdash SVG ${name}';src:url(${data})}`)
  .join('\n');
