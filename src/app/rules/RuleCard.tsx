import type { ReactNode } from 'react';
import type { Card } from '../../view/explain/card.ts';
import { Runs } from '../Runs.tsx';
import { EditRule } from './EditRule.tsx';
import { Inference, Remarks } from './Inference.tsx';

export function RuleCard({
  card,
  isStale,
}: {
  card: Card | undefined;
  isStale: boolean;
}): ReactNode {
  return (
    <section className="card" aria-label="Rule card" tabIndex={0} data-stale={isStale || undefined}>
      {card && (
        <>
          <div className="rule-heading">
            <h2 data-state={card.status}>{card.heading}</h2>
            {card.rule && card.ruleKey && <EditRule ruleKey={card.ruleKey} name={card.rule.name} />}
          </div>
          {card.sentences.map((sentence, index) => (
            <p key={index} className="sentence">
              <Runs text={sentence} />
            </p>
          ))}
          {card.rule && (
            <Inference rule={card.rule} failing={card.failing} current={card.current} />
          )}
          {card.rule && <Remarks rule={card.rule} />}
          {card.reasons.length > 0 && (
            <ul aria-label="Candidates">
              {card.reasons.map((reason, index) => (
                <li key={index} className="sentence">
                  <Runs text={reason} plain />
                </li>
              ))}
            </ul>
          )}
        </>
      )}
    </section>
  );
}
