import { mount } from 'svelte';
import App from './app.svelte';
import Basket from './basket.svelte';

const target = document.getElementById('app')!;
mount(App, { target });
mount(Basket, { target });
