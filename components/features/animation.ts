// Gives `<bind-list>` `animated`.
import { installFeature } from '../base/features.js';
import { ListAnimation } from '../list/features/animation/list-animation.js';

installFeature('animation', ListAnimation);
