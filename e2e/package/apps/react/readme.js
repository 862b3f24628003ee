import { createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CustomerForm } from './readme-example.tsx';

createRoot(document.querySelector('main')).render(
  h(StrictMode, null, h(CustomerForm, { id: 7, customer: { name: 'Al' } })),
);
