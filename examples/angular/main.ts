import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app';
import { Basket } from './basket';

void bootstrapApplication(App).then((application) => application.bootstrap(Basket));
