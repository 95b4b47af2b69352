export type Children<T> = Iterable<T>;
