import 'bind-elements';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { ItemClickEvent } from 'bind-elements';
import { FRUIT, PEAR, posted, type Fruit } from '../fruit';

@Component({
  selector: 'fruit-app',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<form ngNativeValidate (submit)="sent.set(posted($event))">
    <bind-list [items]="fruit()" item-key="id" (item-click)="pick($event)">
      <template slot="item"><p>{{ '@{item.name}' }}</p></template>
    </bind-list>
    <bind-spinner name="fruit" [items]="fruit()" item-key="id" required aria-label="Fruit"
      ngDefaultControl [formControl]="chosen" />
    <button type="button" (click)="add()">Add</button>
    <button>Send</button>
    <output>{{ chosen.value + ' ' + sent() }}</output>
  </form>`,
})
export class App {
  fruit = signal(FRUIT);
  chosen = new FormControl<number | null>(null);
  sent = signal('');
  posted = posted;

  pick(event: ItemClickEvent) {
    this.chosen.setValue((event.item as Fruit).id);
  }

  add() {
    this.fruit.set([PEAR, ...FRUIT]);
  }
}
