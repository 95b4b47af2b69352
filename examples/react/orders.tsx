import { useInfiniteQuery } from '@tanstack/react-query';
import { BindList } from 'bind-elements/react';
import { useEffect, useMemo, useState } from 'react';
import { fetchOrders } from './orders-api';

export function Orders() {
  const { data, error, isFetching, hasNextPage, isFetchNextPageError, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ['orders'],
    queryFn: ({ pageParam, signal }) => fetchOrders(pageParam, signal),
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
  });
  const orders = useMemo(() => data?.pages.flatMap((page) => page.orders), [data]);

  // The end may be reached during a refetch, so the next page waits for that.
  const [reachedAt, setReachedAt] = useState(-1);
  const needsMore = reachedAt === orders?.length && hasNextPage && !isFetching && !error;
  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);

  return (
    <BindList
      className="orders"
      items={orders}
      itemKey="id"
      layout="linear"
      style={{ height: 200 }}
      aria-label="Orders"
      loading={isFetching}
      error={error}
      onEndReached={() => setReachedAt(orders?.length ?? -1)}
      onRetry={() => (isFetchNextPageError ? fetchNextPage() : refetch())}
      renderItem={(order) => <p>{order.title}</p>}
      renderEmpty={() => <p>No orders</p>}
      renderLoading={() => <p role="status">Loading…</p>}
      renderError={(_, retry) => (
        <p role="alert">
          {error?.message} <button onClick={retry}>Retry</button>
        </p>
      )}
    />
  );
}
