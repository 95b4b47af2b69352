import { ObservableList } from 'bind-elements';
import { BindList, useObservable } from 'bind-elements/react';
import { createContext, useContext, useState } from 'react';
import { FRUIT, PEAR, type Fruit } from '../fruit';

const Unit = createContext('');
const fruit = new ObservableList(FRUIT);

function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{name}: {count} {useContext(Unit)}</button>;
}

export function Basket() {
  const [chosen, setChosen] = useState<Fruit | null>(null);
  const kinds = useObservable(fruit).length;
  return (
    <Unit value="kg">
      <BindList className="basket" items={fruit} itemKey="id" layout="linear" style={{ height: 200 }}
        selection="single" selectedItem={chosen} onSelectedItemChange={setChosen} aria-label="Basket"
        renderItem={(item) => <Counter name={item.name} />}
        renderEmpty={() => <p>No fruit</p>} />
      <button className="more" onClick={() => fruit.unshift(PEAR)}>More than {kinds}</button>
    </Unit>
  );
}
