import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import './styles/index.css';
import { opening } from './work/opening.ts';
import { Checker } from './worker/checker.ts';

void opening().then((opened) => {
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App checker={new Checker()} opening={opened} />
    </StrictMode>,
  );
});
