import type { ComponentProps, ReactNode } from 'react';
import { LIMITS } from '@/types/collection';

export const BINDERS_ID = 'binders';

/** The names that every binder field of a page suggests. */
export function BinderNames({ names }: { names: readonly string[] }): ReactNode {
  return (
    <datalist id={BINDERS_ID}>
      {names.map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
}

/** Any new name makes a new binder. */
export function BinderField({
  label = 'Binder',
  ...input
}: { label?: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="labelled">
      {label}
      <input
        name="binder"
        list={BINDERS_ID}
        maxLength={LIMITS.labelLength}
        autoComplete="off"
        className="field"
        {...input}
      />
    </label>
  );
}
