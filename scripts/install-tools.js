// Installs from Debian the programs that the tests use and this machine lacks. `npm test` names any that are left.
import { aptInstall, hasApt } from './apt.js';
import { DEBIAN_CHROMIUM, findInstalledChromium } from './chromium.js';
import { missingTools } from './tools.js';

const packages = missingTools().flatMap(({ debian }) => debian);
if (!findInstalledChromium()) packages.push(DEBIAN_CHROMIUM);
if (packages.length > 0 && hasApt()) aptInstall(packages);
