// The build puts a copy of @lit/react in this file's place. As a dependency, it would make npm install React's types
// for those who do not use React.
export { createComponent } from '@lit/react';
