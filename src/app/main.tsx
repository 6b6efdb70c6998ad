import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { LinkError, type Shared } from '../view/link.ts';
import { App } from './App.tsx';
import './styles/index.css';
import { Checker } from './worker/checker.ts';
import { firstExample, fromLink } from './workspace.ts';

/** A link that does not open leaves the usual example, under a message that says why. */
async function opening(): Promise<{ first: Shared; refusal?: string }> {
  try {
    return {
      first: location.hash.length > 1 ? fromLink(location.hash.slice(1)) : await firstExample(),
    };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { first: await firstExample(), refusal: error.message };
  }
}

const checker = new Checker();
void opening().then(({ first, refusal }) => {
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App checker={checker} first={first} firstRefusal={refusal} />
    </StrictMode>,
  );
});
