import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { Basket } from './basket';
import { Board } from './board';
import { Orders } from './orders';

// Without retries of its own, a failure is shown at once.
const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
    <Basket />
    <Board />
    <QueryClientProvider client={client}>
      <Orders />
    </QueryClientProvider>
  </StrictMode>,
);
