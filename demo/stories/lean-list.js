import 'bind-elements/lean/list';
import 'bind-elements/features/virtual';
import { ObservableList } from 'bind-elements/core';

const numbers = Array.from({ length: 100_000 }, (_, index) => index + 1);
document.querySelector('bind-list').items = new ObservableList(numbers);
