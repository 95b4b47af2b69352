// Never run. The build fails if one of the marked mistakes compiles, or anything else does not.
import { ObservableField, ObservableList, type BindList as ListElement } from 'bind-elements';
import { BindList, BindPager, BindSpinner, useObservable } from 'bind-elements/react';
import { useRef, useState } from 'react';
import { FRUIT, type Fruit } from '../fruit';

export function TypeChecks() {
  const list = useRef<ListElement<Fruit>>(null);
  const [id, setId] = useState<number | null>(null);
  const [ids, setIds] = useState<number[]>([]);
  const [page, setPage] = useState(0);
  const fruit: readonly Fruit[] = useObservable(new ObservableList(FRUIT));
  const count: number = useObservable(new ObservableField(1)) + useObservable(() => fruit.length);
  return (
    <>
      <BindList
        ref={list}
        items={fruit}
        itemKey={(item) => item.id}
        spanCount={count}
        onItemClick={(event) => setId(event.item.id)}
      />
      <BindPager items={FRUIT} currentIndex={page} onCurrentIndexChange={setPage} renderItem={(item) => item.name} />
      <BindSpinner
        items={FRUIT}
        itemKey="id"
        value={id}
        onValueChange={setId}
        onChange={(event) => event.currentTarget.selectedItem?.name}
      />
      <BindSpinner items={FRUIT} multiple value={ids} onValueChange={setIds} form="order" />
      <BindSpinner items={FRUIT} multiple defaultValue={[1, 2]} />
      <BindSpinner items={FRUIT} onValueChange={setId} />
      <bind-spinner items={FRUIT} form="order" />
      <bind-pager items={FRUIT} loading error={new Error()} onretry={(event) => event.currentTarget.loading} />
      {/* @ts-expect-error A fruit has no colour. */}
      <BindList items={FRUIT} renderItem={(item) => item.colour} />
      {/* @ts-expect-error Nor has the item of an event. */}
      <BindPager items={FRUIT} onPageChange={(event) => event.item.colour} />
      {/* @ts-expect-error There is no such layout. */}
      <BindList items={FRUIT} layout="circle" />
      {/* @ts-expect-error A read-only property is no prop. */}
      <BindSpinner items={FRUIT} validationMessage="" />
    </>
  );
}
