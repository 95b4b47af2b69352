import 'bind-elements';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, InjectionToken, input, signal } from '@angular/core';
import { FRUIT, PEAR, type Fruit } from '../fruit';
import { componentRows } from './component-rows';

const UNIT = new InjectionToken<string>('unit');

@Component({
  selector: 'fruit-counter',
  template: `<button (click)="count.set(count() + 1)">{{ item().name }}: {{ count() }} {{ unit }}</button>`,
})
export class Counter {
  item = input.required<Fruit>();
  unit = inject(UNIT);
  count = signal(0);
}

@Component({
  selector: 'fruit-basket',
  providers: [{ provide: UNIT, useValue: 'kg' }],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <bind-list class="basket" [items]="fruit()" [adapter]="rows.adapter" [itemBinding]="rows.itemBinding"
      layout="linear" style="height: 200px" />
    <button class="more" (click)="add()">More than {{ fruit().length }}</button>`,
})
export class Basket {
  fruit = signal(FRUIT);
  rows = componentRows<Fruit>(Counter);

  add() {
    this.fruit.update((fruit) => [PEAR, ...fruit]);
  }
}
