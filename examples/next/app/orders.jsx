'use client';
import { BindList } from 'bind-elements/react';
import { useState } from 'react';

function Order({ order }) {
  const [paid, setPaid] = useState(false);
  return <p onClick={() => setPaid(true)}>{paid ? `${order.title} is paid` : order.title}</p>;
}

export function Orders({ orders }) {
  return (
    <BindList
      items={orders}
      itemKey="id"
      layout="linear"
      style={{ height: 400 }}
      fallbackCount={10}
      renderItem={(order) => <Order order={order} />}
    />
  );
}
