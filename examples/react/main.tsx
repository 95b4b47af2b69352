import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { Basket } from './basket';
import { Board } from './board';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
    <Basket />
    <Board />
  </StrictMode>,
);
