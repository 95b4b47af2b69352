import { createApp, h } from 'vue';
import App from './app.vue';
import Basket from './basket.vue';

createApp(() => [h(App), h(Basket)]).mount('#app');
