// Gives `<bind-pager>` several pages in view, a gap, a loop, autoplay and the pages' distances.
import { installFeature } from '../base/features.js';
import { Carousel } from '../pager/features/carousel/carousel.js';

installFeature('carousel', Carousel);
