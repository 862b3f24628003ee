// Links Angular's own packages in the page, which spares the build a pass of Babel. Our files are compiled already.
import '@angular/compiler';
import { createApplication } from '@angular/platform-browser';
import { ReactiveHost, TemplateDrivenHost } from './hosts';
import { SignUp } from './sign-up';

const application = await createApplication();
const start = {
  '': () => application.bootstrap(SignUp, 'main'),
  '?reactive': () => application.bootstrap(ReactiveHost, 'main'),
  '?template-driven': () => application.bootstrap(TemplateDrivenHost, 'main'),
}[location.search];
Object.assign(window, { host: start?.().instance });
