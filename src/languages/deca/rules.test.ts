import { describeLanguage } from '../../testing/language.ts';
import { accepted } from './cases/accepted.ts';
import { badBodies } from './cases/bodies.ts';
import { badClasses } from './cases/classes.ts';
import { malformed } from './cases/malformed.ts';
import { language } from './index.ts';

describeLanguage(language, { accepted, rejected: { ...badClasses, ...badBodies }, malformed });
