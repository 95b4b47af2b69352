import { LOCAL_KIND, TRACK } from './brands.js';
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

  set(target: object, name: string, value: unknown, owner: unknown): boolean {
    let written = false;
    const write = (): boolean => (written = Reflect.set(target, name, value, owner));
    if (isDeclared(target, name) && !Object.is(value, Reflect.get(target, name, owner))) this.notify([name], write);
    else write();
    return written;
  }
}

/** Whether the class of an object, or one that it extends, has the name in its `static bindable`. */
function isDeclared(target: object, name: string): boolean {
  let type = Object.getPrototypeOf(target).constructor as typeof BaseObservable;
  for (; type.bindable; type = Object.getPrototypeOf(type)) if (type.bindable.includes(name)) return true;
  return false;
}

/** A proxy handler that also announces every write. */
class AnnouncedProperties extends TrackedProperties implements ProxyHandler<Target> {
  override set(target: Target, name: string, value: unknown, owner: unknown): boolean {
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

/** An object with observable properties. List them in `static bindable`, mark them `@bindable`, or announce by hand. */
export class BaseObservable {
  /** The names of the properties whose changes are announced. A subclass adds to those of its base class. */
  declare static bindable?: readonly string[];

  constructor() {
    const names = new.target.bindable;
    check(!names || Array.isArray(names), 'an array of property names as "static bindable"', names);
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

  /** @internal */
  get [LOCAL_KIND](): string {
    return 'object';
  }

  get [Symbol.toStringTag](): string {
    return 'BaseObservable';
  }
}

/** Makes a property observable: `@bindable accessor name = ''`. */
export function bindable<This extends object, T>(
  target: ClassAccessorDecoratorTarget<This, T>,
  context: ClassAccessorDecoratorContext<This, T>,
): ClassAccessorDecoratorResult<This, T>;
/** Under `experimentalDecorators`. A property of a `BaseObservable` needs no `accessor`. */
export function bindable(prototype: object, name: string, descriptor?: PropertyDescriptor): void;
export function bindable(target: object, context: DecoratorContext | string, descriptor?: PropertyDescriptor): unknown {
  if (typeof context !== 'string') {
    check(context?.kind === 'accessor', 'a standard decorator: @bindable accessor name', context);
    return announcing(target as Accessor, context.name as string);
  }
  if (descriptor?.get && descriptor.set) return { ...descriptor, ...announcing(descriptor as Accessor, context) };
  // A field is defined on each instance, where only the proxy of a BaseObservable sees it change.
  check(
    target instanceof BaseObservable,
    `"@bindable accessor ${context}", or a class that extends BaseObservable`,
    target,
  );
  const type = target.constructor as typeof BaseObservable;
  type.bindable = [...(type.bindable ?? []), context];
  return undefined;
}

type Accessor = ClassAccessorDecoratorTarget<object, unknown>;

function announcing({ get, set }: Accessor, name: string): Accessor {
  return {
    get(): unknown {
      propertiesOf(this).track(name);
      return get.call(this);
    },
    set(value): void {
      if (!Object.is(value, get.call(this))) propertiesOf(this).notify([name], () => set.call(this, value));
    },
  };
}

/** It may come from another window, which has an `Object.prototype` of its own. */
function isPlain(source: object): boolean {
  const prototype = Object.getPrototypeOf(source) as object | null;
  return !prototype || (!Object.getPrototypeOf(prototype) && prototype.constructor?.name === 'Object');
}

/** A shallow copy of `source` whose properties are observable. Its getters and methods see the copy as `this`. */
export function observable<T extends object>(source: T): T & BaseObservable {
  if (source instanceof BaseObservable) return source;
  check(source && isPlain(source), 'a plain object', source);
  const copy = Object.create(BaseObservable.prototype) as Target;
  for (const name of Reflect.ownKeys(source)) {
    const property = Object.getOwnPropertyDescriptor(source, name)!;
    // Assignment is several times faster, but would run the setter of an inherited name such as `__proto__`.
    if (property.get || property.set || name in copy) Object.defineProperty(copy, name, property);
    else copy[name] = property.value;
  }
  return new Proxy(copy, new AnnouncedProperties()) as T & BaseObservable;
}
