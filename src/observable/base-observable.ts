import { TRACK } from './brands.js';
import { check, checkFunction } from './errors.js';
import { Keys } from './keys.js';

type Name = string | undefined;

const properties = new WeakMap<object, Keys<Name>>();

function propertiesOf(owner: object): Keys<Name> {
  if (!properties.has(owner)) properties.set(owner, new Keys());
  return properties.get(owner)!;
}

/** Tracks every property by name, so that a hand-written getter needs nothing but `notifyPropertyChanged`. */
const trackReads: ProxyHandler<object> = {
  get(target, name, owner): unknown {
    if (typeof name === 'string') propertiesOf(owner).track(name);
    return Reflect.get(target, name, owner);
  },
};

/** An object with observable properties. Mark them `@bindable accessor`, or announce their changes by hand. */
export class BaseObservable {
  constructor() {
    return new Proxy<this>(this, trackReads);
  }

  notifyPropertyChanged(name: string): void {
    propertiesOf(this).notify([name]);
  }

  /** Announces that any property may have changed. */
  notifyChange(): void {
    const keys = propertiesOf(this);
    keys.notify([undefined], undefined, [...keys.signals.keys()]);
  }

  /** Calls `listener` with the name of each changed property, or with undefined after `notifyChange`. */
  onPropertyChanged(listener: (name: string | undefined) => void): () => void {
    checkFunction(listener);
    return propertiesOf(this).onChange((names) => names.forEach((name) => listener(name)));
  }

  [TRACK](): void {
    propertiesOf(this).trackAll();
  }

  get [Symbol.toStringTag](): string {
    return 'BaseObservable';
  }
}

/** Makes a property observable: `@bindable accessor name = ''`. */
export function bindable<This extends object, T>(
  target: ClassAccessorDecoratorTarget<This, T>,
  context: ClassAccessorDecoratorContext<This, T>,
): ClassAccessorDecoratorResult<This, T> {
  check(context.kind === 'accessor', 'a standard decorator: @bindable accessor name', context);
  const { get, set } = target;
  const name = context.name as string;
  return {
    get(): T {
      propertiesOf(this).track(name);
      return get.call(this);
    },
    set(value): void {
      if (!Object.is(value, get.call(this))) propertiesOf(this).notify([name], () => set.call(this, value));
    },
  };
}

/** A shallow copy of `source` whose properties are observable. Its getters and methods see the copy as `this`. */
export function observable<T extends object>(source: T): T & BaseObservable {
  if (source instanceof BaseObservable) return source;
  check(source && [Object.prototype, null].includes(Object.getPrototypeOf(source)), 'a plain object', source);
  const copy = new Proxy(Object.create(BaseObservable.prototype, Object.getOwnPropertyDescriptors(source)), {
    ...trackReads,
    set(target, name: string, value): boolean {
      // A setter gets the copy, so that what it writes is announced too.
      const set = Object.getOwnPropertyDescriptor(target, name)?.set;
      if (set || !(name in target && Object.is(target[name], value))) {
        propertiesOf(copy).notify([name], () => (set ? set.call(copy, value) : (target[name] = value)));
      }
      return true;
    },
    ownKeys(target): (string | symbol)[] {
      copy[TRACK]();
      return Reflect.ownKeys(target);
    },
    deleteProperty(target, name: string): boolean {
      if (name in target) propertiesOf(copy).notify([name], () => delete target[name]);
      return true;
    },
  }) as T & BaseObservable;
  return copy;
}
