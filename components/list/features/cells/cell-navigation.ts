export class CellNavigation {
  static readonly order = 55;
}
