import { ItemBinding, ObservableList, type BindSpinner, type ItemClickEvent } from 'bind-elements';
import { html, LitElement } from 'lit';
import { FRUIT, PEAR, posted, type Fruit } from '../fruit';

const fruit = new ObservableList(FRUIT);
const row = ItemBinding.of<Fruit>('item', ({ item }) => html`<p>${item.name}</p>`);

class FruitApp extends LitElement {
  static properties = { chosen: { state: true }, sent: { state: true } };
  declare chosen?: unknown;
  declare sent?: string;

  render() {
    const pick = (event: ItemClickEvent<Fruit>) => (this.chosen = event.item.id);
    const choose = (event: Event) => (this.chosen = (event.target as BindSpinner).value);
    return html`<form @submit=${(event: Event) => (this.sent = posted(event))}>
      <bind-list .items=${fruit} .itemBinding=${row} @item-click=${pick}></bind-list>
      <bind-spinner name="fruit" .items=${fruit} item-key="id" .value=${this.chosen} required aria-label="Fruit"
        @change=${choose}></bind-spinner>
      <button type="button" @click=${() => fruit.unshift(PEAR)}>Add</button>
      <button>Send</button>
      <output>${this.chosen ?? 'null'} ${this.sent}</output>
    </form>`;
  }
}

customElements.define('fruit-app', FruitApp);
