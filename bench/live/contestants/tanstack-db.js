import { BTreeIndex, createCollection, createLiveQueryCollection, ilike } from '@tanstack/db';

/** Edits come through the collection's sync interface, which skips its optimistic transactions. */
export function start(rows) {
  let sync;
  let view;

  function write(type, values) {
    sync.begin();
    for (const value of values) sync.write({ type, value });
    sync.commit();
  }

  const collection = createCollection({
    getKey: (row) => row.id,
    startSync: true,
    sync: {
      sync(given) {
        sync = given;
        write('insert', rows);
        sync.markReady();
      },
    },
  });
  collection.createIndex((row) => row.price, { indexType: BTreeIndex });

  return {
    build() {
      view = createLiveQueryCollection({
        startSync: true,
        query: (query) =>
          query
            .from({ row: collection })
            .where(({ row }) => ilike(row.name, '%'))
            .orderBy(({ row }) => row.price),
      });
      view.subscribeChanges(() => {});
    },
    edit: (row) => write('update', [row]),
    read: () => view.toArray,
  };
}
