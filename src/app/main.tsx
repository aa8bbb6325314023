// The shared styles come first, so that a feature's own override them.
import 'katex/dist/katex.min.css';
import '../page/theme.css';
import '../page/controls.css';
import '../features/print/print.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepOffline } from '../features/offline/service.tsx';
import { followPackedLinks } from '../features/share/open-link.tsx';
import { followSettings } from '../page/state/job.ts';
import { copyFormulasAsLatex } from '../page/copy-selection.ts';
import { followTheme } from '../page/theme.ts';
import { App } from './app.tsx';

followTheme();
copyFormulasAsLatex();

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
