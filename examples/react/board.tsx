import { BindList } from 'bind-elements/react';
import { useState } from 'react';

const NAMES = ['Ideas', 'Planned', 'Doing', 'In review', 'Done'];
const cardsFrom = (first: number) =>
  Array.from({ length: 2000 }, (_, n) => ({ id: first + n, title: `Task ${first + n}` }));

export function Board() {
  const [columns, setColumns] = useState(() => NAMES.map((_, n) => cardsFrom(n * 2000 + 1)));
  return (
    <div className="board" style={{ display: 'flex', gap: 12, overflowX: 'auto' }}>
      {NAMES.map((name, n) => (
        <section key={name} style={{ flex: '1 0 8rem', padding: 8, borderRadius: 8, background: '#8882' }}>
          <h2 style={{ margin: '0 0 8px', fontSize: '1rem' }}>
            {name} {columns[n].length}
          </h2>
          <BindList
            items={columns[n]}
            itemKey="id"
            layout="linear"
            selection="extended"
            dragGroup="cards"
            reorderable
            onItemsChange={(cards) => setColumns((old) => old.map((other, i) => (i === n ? cards : other)))}
            renderItem={(card) => (
              <div style={{ padding: 8, border: '1px solid #8886', borderRadius: 6 }}>{card.title}</div>
            )}
            aria-label={name}
            style={{ height: 240, gap: 6 }}
          />
        </section>
      ))}
    </div>
  );
}
