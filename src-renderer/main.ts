import './project/no-eval';
import { CancelledError, UserError } from '@domain/errors';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './styles/tokens.css';
import './styles/base.css';
import './styles/layout.css';
import AppRoot from './shell/AppRoot.vue';
import { showError } from './ui/toasts';

// Any failure that nothing else handles is shown, so a handler need not catch only to report.
function report(error: unknown): void {
  if (!(error instanceof UserError || error instanceof CancelledError)) console.error(error);
  showError(error);
}

const app = createApp(AppRoot).use(createPinia());
app.config.errorHandler = report;
addEventListener('unhandledrejection', (event) => (event.preventDefault(), report(event.reason)));
app.mount('#app');
