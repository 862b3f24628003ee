// The `prepare` script: builds when the package is packed or installed from git.
import { execSync } from 'node:child_process';

const { npm_config_user_agent: client = '', npm_command: command = '' } = process.env;
// pnpm also runs `prepare` on each install in a checkout, where everything runs from source.
const isCheckoutInstall = client.startsWith('pnpm/') && !['pack', 'publish'].includes(command);
// The build's report goes to stderr, since `npm pack --json` owns stdout.
if (!isCheckoutInstall) execSync('npm run build -- --any-size', { stdio: ['ignore', process.stderr, process.stderr] });
