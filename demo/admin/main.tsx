import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { AdminScreen } from './admin-screen.js';

createRoot(document.querySelector('#admin')!).render(
  <StrictMode>
    <AdminScreen />
  </StrictMode>,
);
