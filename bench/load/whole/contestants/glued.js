// The page of glued.html from four libraries, each with only the modules, plugins and style sheets that it needs here.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import Alpine from 'alpinejs';
import Swiper from 'swiper';
import swiperStyles from 'swiper/css';
import navigationStyles from 'swiper/css/navigation';
import paginationStyles from 'swiper/css/pagination';
import { Navigation, Pagination } from 'swiper/modules';
import TomSelect from 'tom-select/base';
import tomSelectStyles from 'tom-select/dist/css/tom-select.css';
import removeButton from 'tom-select/plugins/remove_button/plugin.js';
import { firstChoice, offers, rowsWith, tags } from '../data.js';

function startPicker(select, onChange) {
  TomSelect.define('remove_button', removeButton);
  new TomSelect(select, {
    options: tags.map((tag) => ({ value: tag, text: tag })),
    items: firstChoice,
    plugins: ['remove_button'],
    render: { item: ({ text }, escape) => `<div><div class="chip" elementtiming="chip">${escape(text)}</div></div>` },
    onChange,
  });
}

/** Keeps the state's rows in view, and the space above and below them, in step with its rows and the scrolling. */
function startTable(scroller, state) {
  const options = () => ({
    count: state.rows.length,
    getScrollElement: () => scroller,
    // The true height of every row, so none is measured.
    estimateSize: () => 30,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: render,
  });
  const virtualizer = new Virtualizer(options());

  function render() {
    const items = virtualizer.getVirtualItems();
    state.rowsInView = items.map(({ index }) => state.rows[index]);
    state.above = items[0]?.start ?? 0;
    state.below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);
  }

  virtualizer._didMount();
  virtualizer._willUpdate();
  Alpine.effect(() => {
    virtualizer.setOptions(options());
    render();
  });
}

function startCarousel() {
  new Swiper('#carousel', {
    modules: [Navigation, Pagination],
    slidesPerView: 3,
    spaceBetween: 12,
    loop: true,
    navigation: { prevEl: '.swiper-button-prev', nextEl: '.swiper-button-next' },
    pagination: { el: '.swiper-pagination', clickable: true, dynamicBullets: true, dynamicMainBullets: 7 },
  });
}

export function mount() {
  const style = document.createElement('style');
  style.textContent = tomSelectStyles + swiperStyles + navigationStyles + paginationStyles;
  document.head.prepend(style);

  Alpine.data('products', () => ({
    offers,
    rows: rowsWith(firstChoice),
    rowsInView: [],
    above: 0,
    below: 0,
    init() {
      startPicker(this.$refs.picker, (chosen) => (this.rows = rowsWith(chosen)));
      startTable(this.$refs.scroller, this);
    },
  }));
  Alpine.start();
  // Swiper needs the slides, which Alpine has now made.
  startCarousel();
}
