export class Tree {
  static readonly order = 72;
  readonly hierarchy: undefined;
}
