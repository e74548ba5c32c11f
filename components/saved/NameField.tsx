import type { ReactNode } from 'react';
import { MAX_NAME_LENGTH } from '@/lib/saved/record';

interface Props {
  value: string;
  onChange(value: string): void;
  autoFocus?: boolean;
}

export function NameField({ value, onChange, autoFocus }: Props): ReactNode {
  return (
    <label className="name-field">
      Name
      <input
        className="field"
        value={value}
        maxLength={MAX_NAME_LENGTH}
        autoComplete="off"
        autoFocus={autoFocus}
        enterKeyHint="done"
        onFocus={(event) => event.target.select()}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}
