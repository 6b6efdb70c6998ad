import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { opening } from './work/opening.ts';
import { Checker } from './worker/checker.ts';
import './styles/index.css';

void opening().then((opened) => {
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App checker={new Checker()} opening={opened} />
    </StrictMode>,
  );
});
