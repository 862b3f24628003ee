import 'schema-form';
import { fitFrame, followDarkMode } from './embed.js';
import { showValue } from './show-value.js';

followDarkMode();
fitFrame();
showValue();

// No server is behind an example, so a native form's post would replace it with an error page.
addEventListener('submit', (event) => event.preventDefault());
