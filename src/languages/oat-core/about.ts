import type { About } from '../language.ts';

export const about: About = {
  id: 'oat-core',
  name: 'OAT Core',
  extension: '.oatc',
  order: 1,
  course:
    'The core of OAT, the language of the compilers course CIS 341 at the University of Pennsylvania.',
  examples: [],
};
