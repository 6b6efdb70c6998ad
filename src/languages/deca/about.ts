import type { About } from '../language.ts';

export const about: About = {
  id: 'deca',
  name: 'Deca',
  extension: '.deca',
  order: 5,
  course: 'The language of the software engineering project at Ensimag, Grenoble INP.',
  examples: [],
};
