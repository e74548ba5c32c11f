import type { ReactNode } from 'react';

const WORDS = {
  Number:
    'Printed in a bottom corner, such as 4/102. With the name, it finds the very card in your hand.',
  Normal: 'No part of the card shines.',
  'Holofoil, Foil': 'The picture shines, or the whole card.',
  'Reverse Holofoil': 'Everything shines but the picture.',
  '1st Edition':
    'The card has a small “1st Edition” stamp. Without it, an old card is “Unlimited” and worth less.',
  'Market price':
    'What the card has sold for lately. A worn copy is worth less, and a shop will offer less.',
  Ungraded:
    'Not sealed in a case with a score from a company such as PSA. All prices here are for such cards.',
};

/** The words beside a price, for someone who is new to cards. */
export function Glossary(): ReactNode {
  return (
    <dl className="glossary panel">
      {Object.entries(WORDS).map(([word, meaning]) => (
        <div key={word}>
          <dt>{word}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
