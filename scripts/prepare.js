// npm runs this before it packs Vdash, and so when it installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './build.js';

// For a git URL, npm starts a second npm in a temporary clone, which wrongly inherits --global and
// links the clone into the place of the package. The first then unpacks through that link, and
// deletes the clone. Giving it back its empty folder makes the installation last.
const { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix } = process.env;
if (isInClone && prefix) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'vdash');
  if (existsSync(place) && realpathSync(place) === realpathSync(new URL('..', import.meta.url))) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
