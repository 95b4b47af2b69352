import 'bind-elements/lean/pager';
import 'bind-elements/features/carousel';
import 'bind-elements/features/pager-controls';
