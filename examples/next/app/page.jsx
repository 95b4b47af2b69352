import { BindSpinner } from 'bind-elements/react';
import { Orders } from './orders';

export default function Page() {
  const orders = Array.from({ length: 1000 }, (_, i) => ({ id: i + 1, title: `Order ${i + 1}` }));
  return (
    <main>
      {/* A server component can pass data, but no function. */}
      <BindSpinner items={['Open', 'Sent']} value="Sent" aria-label="State" />
      <Orders orders={orders} />
    </main>
  );
}
