import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { SignUp } from './readme-example.tsx';

createRoot(document.querySelector('main')).render(createElement(StrictMode, null, createElement(SignUp)));
