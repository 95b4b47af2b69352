import { TRACK } from './brands.js';
import { check, checkFunction } from './errors.js';
import { Keys } from './keys.js';

type Name = string | undefined;
type Target = Record<string | symbol, unknown>;

const PROPERTIES = Symbol();

/** For objects that use `@bindable` without being a `BaseObservable`. */
const attached = new WeakMap<object, Keys<Name>>();

function propertiesOf(owner: object): Keys<Name> {
  const keys = ((owner as Target)[PROPERTIES] as Keys<Name>) ?? attached.get(owner);
  return keys ?? attached.set(owner, new Keys()).get(owner);
}

/** A proxy handler that tracks each property, so that a hand-written getter needs only `notifyPropertyChanged`. */
class TrackedProperties extends Keys<Name> implements ProxyHandler<object> {
  get(target: object, name: string | symbol, owner: unknown): unknown {
    if (name === PROPERTIES) return this;
    if (typeof name === 'string') this.track(name);
    return Reflect.get(target, name, owner);
  }
}

/** A proxy handler that also announces every write. */
class AnnouncedProperties extends TrackedProperties implements ProxyHandler<Target> {
  set(target: Target, name: string, value: unknown, owner: unknown): boolean {
    const own = Object.getOwnPropertyDescriptor(target, name);
    if (own?.set || !(own && Object.is(own.value, value))) {
      // A setter gets the proxy, so that what it writes is announced too.
      this.notify([name], () => (own?.set ? own.set.call(owner, value) : (target[name] = value)));
    }
    return true;
  }

  has(target: Target, name: string): boolean {
    this.track(name);
    return name in target;
  }

  getOwnPropertyDescriptor(target: Target, name: string): PropertyDescriptor | undefined {
    this.track(name);
    return Reflect.getOwnPropertyDescriptor(target, name);
  }

  deleteProperty(target: Target, name: string): boolean {
    if (name in target) this.notify([name], () => delete target[name]);
    return true;
  }

  ownKeys(target: Target): (string | symbol)[] {
    this.trackAll();
    return Reflect.ownKeys(target);
  }
}

/** An object with observable properties. Mark them `@bindable accessor`, or announce their changes by hand. */
export class BaseObservable {
  constructor() {
    return new Proxy<this>(this, new TrackedProperties());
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
  const copy = Object.create(BaseObservable.prototype) as Target;
  for (const name of Reflect.ownKeys(source)) {
    const property = Object.getOwnPropertyDescriptor(source, name)!;
    // Assignment is several times faster, but would run the setter of an inherited name such as `__proto__`.
    if (property.get || property.set || name in copy) Object.defineProperty(copy, name, property);
    else copy[name] = property.value;
  }
  return new Proxy(copy, new AnnouncedProperties()) as T & BaseObservable;
}
