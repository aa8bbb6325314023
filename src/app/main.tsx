import 'katex/dist/katex.min.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepOffline } from '../features/offline/service.tsx';
import { followPackedLinks } from '../features/share/open-link.tsx';
import { followSettings } from '../page/state/job.ts';
import { followTheme } from '../page/theme.ts';
import { App } from './app.tsx';
import '../page/theme.css';
import '../page/controls.css';
import '../features/print/print.css';

followTheme();

void followPackedLinks().then(() => {
  followSettings(() => new Worker(new URL('./session-worker.ts', import.meta.url), { type: 'module' }));
  keepOffline();
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
