import 'bind-elements/lean/spinner';
import 'bind-elements/features/spinner-search';
