// A stand-in for a server. It is slow, and its second page fails the first time.
export interface OrderPage {
  orders: { id: number; title: string }[];
  next: number | null;
}

const [TOTAL, PAGE_SIZE] = [90, 30];
let hasFailed = false;

export async function fetchOrders(from: number, signal: AbortSignal): Promise<OrderPage> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  signal.throwIfAborted();
  if (from === PAGE_SIZE && !hasFailed) {
    hasFailed = true;
    throw new Error('The server is busy');
  }
  const orders = Array.from({ length: PAGE_SIZE }, (_, n) => ({ id: from + n, title: `Order ${from + n + 1}` }));
  return { orders, next: from + PAGE_SIZE < TOTAL ? from + PAGE_SIZE : null };
}
