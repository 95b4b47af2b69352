// The variables of the stories, for `bind-elements check`. No page loads this file.
import type {
  BindSpinner,
  DiffObservableList,
  ItemBinding,
  ObservableField,
  ObservableList,
  PagedList,
  RangeChangeEvent,
  ReadonlyField,
} from 'bind-elements';

declare global {
  interface BindImports {
    json(value: unknown): string;
  }
  interface BindAttributes {
    highlight: string;
  }
}

export interface City {
  id: number;
  name: string;
  country: string;
  population: number;
}

export interface Country {
  code: string;
  name: string;
  flag: string;
  capital: string | null;
  continent: string;
  languages: string[];
}

export interface Continent {
  name: string;
  countries: Country[];
}

export interface Adapters {
  cities: City[];
  query: ObservableField<string>;
  least: ObservableField<number>;
  loaded: Date;
  inMillions(people: number): number;
}

export interface AddressForm {
  countries: Country[];
  country: ObservableField<string | null>;
  city: ObservableField<number | null>;
  posted: ObservableField<string>;
  forgetCity(): void;
  submit(event: SubmitEvent): void;
}

export interface Chat {
  messages: ObservableList<{ from: string; text: string }>;
  draft: ObservableField<string>;
  oldest: ObservableField<number>;
  unread: ObservableField<number>;
  showLatest(): void;
  surprise(): void;
  onRangeChange(event: RangeChangeEvent): void;
  send(event: SubmitEvent): Promise<void>;
}

interface Heading {
  country: string;
  count: number;
}

export interface Cities {
  rows: (Heading | City)[];
  headers: Heading[];
  total: number;
  jump(spinner: BindSpinner<Heading>): void;
}

type RatedCountry = Country & { stars: number };

export interface ComponentRows {
  countries: ObservableList<RatedCountry>;
  rate(country: RatedCountry, stars: number): void;
}

export interface Feed {
  feed: PagedList<City, number>;
  failing: ObservableField<boolean>;
}

export interface FormControls {
  trip: {
    title: string;
    start: string;
    nights: number;
    transport: string;
    notes: string;
    breakfast: boolean;
    open: boolean;
  };
  rooms: Record<'Single' | 'Double' | 'Tent', boolean>;
  nightsAreValid: ReadonlyField<boolean>;
  reset(): void;
}

export interface Stars {
  starred: ObservableList<Country>;
  toggle(country: Country): void;
}

export interface ManyPages {
  days: ObservableList<Date>;
  page: ObservableField<number>;
  short(day: Date): string;
}

export interface Million {
  numbers: ObservableList<number>;
  target: ObservableField<number | null>;
  factors(number: number): string[];
  jump(event: SubmitEvent): void;
  prepend(): void;
}

export interface Playlist {
  tracks: ObservableList<{ title: string; composer: string; year: number }>;
}

interface Product {
  name: string;
  cents: number;
}

type Line = Product & { quantity: number };

export interface Receipt {
  menu: Product[];
  lines: ObservableList<Line>;
  percent: ObservableField<number>;
  subtotal: ReadonlyField<number>;
  tip: ReadonlyField<number>;
  money(cents: number): string;
  setQuantity(line: Line, input: HTMLInputElement): void;
  restore(line: Line, input: HTMLInputElement): void;
  order(product: Product): void;
}

export interface Search {
  query: ObservableField<string>;
  order: ObservableField<string>;
  orders: string[];
  results: DiffObservableList<City>;
}

export interface Selection {
  countries: ObservableList<Country>;
  chosen: ObservableField<Country[]>;
  clear(): void;
}

interface Column {
  title: string;
  order: 'ascending' | 'descending';
  numeric?: boolean;
}

export interface Table {
  cities: ObservableList<City>;
  columns: Column[];
  sortedBy: ObservableField<Column>;
  sortBy(column: Column): void;
}

export interface ThreeViews {
  shown: ObservableList<Country>;
  spare: ObservableList<Country>;
  chosen: ObservableField<Country | null>;
  binding: ItemBinding;
}

export interface Todo {
  todos: ObservableList<{ title: string; done: boolean }>;
  draft: ObservableField<string>;
  left: ReadonlyField<number>;
  add(event: SubmitEvent): void;
  move(index: number, step: number): void;
}
