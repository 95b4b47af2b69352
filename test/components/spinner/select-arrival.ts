// Loaded into a frame, to define the elements after its page has been laid out.
import 'bind-elements';
