import 'bind-elements';
import 'bind-elements/types/react';
import { useState } from 'react';
import { FRUIT, PEAR, posted } from '../fruit';

export function App() {
  const [fruit, setFruit] = useState(FRUIT);
  const [chosen, setChosen] = useState<unknown>(null);
  const [sent, setSent] = useState('');
  return (
    <form onSubmit={(event) => setSent(posted(event))}>
      <bind-list items={fruit} item-key="id" onitem-click={(event) => setChosen(event.item.id)}>
        <template slot="item"><p>{'@{item.name}'}</p></template>
      </bind-list>
      <bind-spinner name="fruit" items={fruit} item-key="id" value={chosen} required aria-label="Fruit"
        onchange={(event) => setChosen(event.currentTarget.value)} />
      <button type="button" onClick={() => setFruit([PEAR, ...FRUIT])}>Add</button>
      <button>Send</button>
      <output>{`${chosen} ${sent}`}</output>
    </form>
  );
}
