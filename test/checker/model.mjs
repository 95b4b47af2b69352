/** The files that the pages in cases.mjs refer to. */
export const MODEL = {
  'model.ts': `
    import {
      computed, observable, ItemBinding, ObservableField, ObservableList, ObservableMap, PagedList,
      type ItemClickEvent, type ReadonlyField,
    } from 'bind-elements';
    import { computed as derive, signal, type Signal } from '@preact/signals-core';

    declare global {
      interface BindImports { euros(cents: number): string; Kind: typeof Kind }
      interface BindAttributes { rating: number; 'format-with': (value: number) => string }
    }

    export interface City { name: string; population: number; mayor?: { name: string; born: Date } | null; tags: string[] }
    export interface Heading { title: string; count: number }
    export interface Circle { kind: 'circle'; radius: number }
    export interface Square { kind: 'square'; side: number }
    export interface Line { kind: 'line'; length: number }
    export type Shape = Circle | Square | Line;
    export enum Kind { Text, Picture }
    export type Post = { kind: Kind.Text; text: string } | { kind: Kind.Picture; url: string };
    export type Reply = { ok: true; data: City } | { ok: false; reason: string };
    export type Live = { state: ReadonlyField<'on'>; since: Date } | { state: ReadonlyField<'off'>; why: string };

    export class Account {
      #secret = 1;
      private hidden = 2;
      readonly id = 7;
      readonly owner = new ObservableField('');
      readonly friend = new ObservableField<Account | null>(null);
      get balance() { return this.#secret + this.hidden; }
      isPremium(): this is Premium { return false; }
    }
    export class Premium extends Account { perks = ['lounge']; }

    export class Model {
      title = '';
      count = 0;
      flag = false;
      size: 'S' | 'M' = 'S';
      readonly fixed: string = '';
      query = new ObservableField('');
      page = new ObservableField(0);
      mode = new ObservableField('grid');
      nested = new ObservableField(new ObservableField(1));
      total = computed(() => 1);
      action = new ObservableField((times: number) => times);
      city = new ObservableField<City | null>(null);
      chosen = new ObservableField<City[]>([]);
      readonly picked = new ObservableList<City>();
      cities = new ObservableList<City>();
      large = this.cities.filtered((city) => city.population > 1e6);
      names = new ObservableList<string>();
      sorted = this.names.sorted((a, b) => a.localeCompare(b));
      paged!: PagedList<City>;
      rows: (Heading | City)[] = [];
      shapes: Shape[] = [];
      shape = new ObservableField<Shape | undefined>(undefined);
      holder = observable({ shape: new ObservableField<Shape | null>(null), other: {} as Shape });
      posts: Post[] = [];
      reply!: Reply;
      live!: Live;
      mixed: string | number | City = '';
      account = new Account();
      accounts = new ObservableList<Account>();
      texts = new ObservableMap<string, string>();
      scores = new ObservableMap<'home' | 'away', ObservableField<number>>();
      byId = new ObservableField(new ObservableMap<number, City>());
      plain = new Map<string, City>();
      grid: number[][] = [];
      files: File[] = [];
      day = new Date();
      big = 1n;
      loose: any;
      opaque: unknown;
      level = signal(1);
      doubled = derive(() => 2);
      figure = signal<Shape | null>(null);
      boxed = new ObservableField({ value: 1 });
      watch(_level: Signal<number>) {}
      nothing = new ObservableField(null);
      class = 'reserved';
      binding = ItemBinding.of('place', 'row');
      optional?: (city: City) => void;
      save(_city: City) {}
      close(_account: Account) {}
      area(_circle: Circle) { return 1; }
      resize(_size: 'S' | 'M') {}
      grow(_by: bigint) {}
      onKey(_event: KeyboardEvent) {}
      onItem(_event: ItemClickEvent<City>) {}
      isCircle(shape: Shape): shape is Circle { return shape.kind === 'circle'; }
      isHeading(row: object) { return Boolean(row); }
      current() { return this.city; }
    }`,
  'untyped.js': `
    /** @typedef {{ label: string }} Chip */
    export const model = { chips: /** @type {Chip[]} */ ([]), later: [], none: null };`,
  'data/cities.json': JSON.stringify([
    { name: 'Oslo', tags: [], at: { lat: 1 } },
    { name: 'Lima', note: null, at: { lon: 2 } },
  ]),
  'data/wrapped.json': JSON.stringify({ data: { results: [{ id: 1 }] } }),
  'data/codes.json': JSON.stringify({ 47: { name: 'Norway' } }),
  'data/lines.jsonl': '{"id":1}\n{"id":2,"late":true}\n',
  'data/wide.json': Buffer.from('\ufeff[{"größe":1}]', 'utf16le'),
  'data/broken.json': '[{"id":',
};
