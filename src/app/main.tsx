// First, so that the styles of a part that loads on demand come after these in the single file too.
import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { opening } from './work/opening.ts';
import { Checker } from './worker/checker.ts';

void opening().then((opened) => {
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App checker={new Checker()} opening={opened} />
    </StrictMode>,
  );
});
