import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { Basket } from './basket';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
    <Basket />
  </StrictMode>,
);
