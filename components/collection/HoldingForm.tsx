'use client';

import { useState, type ComponentProps, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { useShownPrices } from '@/components/site/PriceView';
import { plainMoney } from '@/lib/format/money';
import { LANGUAGE_WORDS } from '@/lib/games/words';
import { holdingPath } from '@/lib/url/collection';
import { currencyOf } from '@/lib/url/price-view';
import { CONDITION_NAMES } from '@/types/card';
import { LIMITS, type StoredHolding } from '@/types/collection';
import { ChangeForm } from './ChangeForm';
import { BINDERS_ID } from './BinderField';

export interface Editable {
  holding: StoredHolding;
  printings: string[];
}

function Field({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label>
      {label}
      <input className="field" autoComplete="off" {...input} />
    </label>
  );
}

function Choice({
  label,
  name,
  value,
  options,
}: {
  label: string;
  name: string;
  value: string;
  options: [string, string][];
}): ReactNode {
  return (
    <label>
      {label}
      <select name={name} defaultValue={value} className="field">
        {[
          ...new Map([
            ...(options.some(([each]) => each === value)
              ? []
              : [[value, value || 'Unknown'] as const]),
            ...options,
          ]),
        ].map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

const same = (names: readonly string[]): [string, string][] => names.map((name) => [name, name]);
const amount = (cents: number | null): string => (cents === null ? '' : plainMoney(cents));

/** It sends what it started from too, so that only the fields that were changed here are stored. */
export function HoldingForm({
  holding: latest,
  printings,
  onDone,
}: Editable & { onDone?(): void }): ReactNode {
  const { view, currencies = [] } = useShownPrices();
  // A refresh of the page must not change what the fields are compared with.
  const [holding] = useState(latest);
  const { id, quantity, printing, condition, language, binder, grade, paidCurrency, note } =
    holding;
  const [paid, ownPrice] = [amount(holding.paid), amount(holding.ownPrice)];
  const was = {
    quantity,
    printing,
    condition,
    language,
    binder,
    grade,
    paid,
    ownPrice,
    paidCurrency,
    note,
  };
  return (
    <ChangeForm fields={{ id, was: JSON.stringify(was) }} className="holding-form" onDone={onDone}>
      <Field
        label="Count"
        name="quantity"
        type="number"
        min={1}
        max={LIMITS.copies}
        required
        defaultValue={quantity}
      />
      <Choice label="Printing" name="printing" value={printing ?? ''} options={same(printings)} />
      <Choice
        label="Condition"
        name="condition"
        value={condition}
        options={Object.entries(CONDITION_NAMES)}
      />
      <Choice
        label="Language"
        name="language"
        value={language}
        options={same(Object.keys(LANGUAGE_WORDS))}
      />
      <Field
        label="Binder"
        name="binder"
        list={BINDERS_ID}
        maxLength={LIMITS.labelLength}
        defaultValue={binder}
      />
      <Field
        label="Grade"
        name="grade"
        placeholder="Such as PSA 9"
        maxLength={LIMITS.labelLength}
        defaultValue={grade}
      />
      <div>
        <Field label="Paid for one" name="paid" inputMode="decimal" defaultValue={paid} />
        <Field label="Own price" name="ownPrice" inputMode="decimal" defaultValue={ownPrice} />
        <Choice
          label="Both in"
          name="paidCurrency"
          value={paidCurrency ?? currencyOf(view)}
          options={same(currencies)}
        />
      </div>
      <label className="col-span-full">
        Note, which only you see
        <textarea name="note" rows={2} className="field py-1.5" defaultValue={note} />
      </label>
      <p className="col-span-full flex justify-between">
        <button name="do" value="edit" className="button primary">
          Save
        </button>
        <button name="do" value="remove" className="button" formNoValidate>
          Remove
        </button>
      </p>
    </ChangeForm>
  );
}

/** Opens the form over the results. Without JavaScript it leads to the holding's own page. */
export function EditHolding(props: Editable): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { id, card } = props.holding;
  return (
    <>
      <a
        href={holdingPath(id)}
        className="button"
        aria-label={`Edit ${card.name}`}
        data-edits-search
        onClick={(event) => {
          event.preventDefault();
          setOpen(true);
        }}
      >
        Edit
      </a>
      {isOpen && (
        <dialog
          ref={(dialog) => void (dialog?.open || dialog?.showModal())}
          className="holding-dialog"
          aria-label={card.name}
          onClose={() => setOpen(false)}
        >
          <form method="dialog" className="mb-3 flex items-start justify-between gap-3">
            <div className="min-w-0">
              <b className="block text-heading wrap-anywhere">{card.name}</b>
              <small>{[card.set, card.number].filter(Boolean).join(' · ')}</small>
            </div>
            <button className="button" aria-label="Close">
              <Icon name="close" />
            </button>
          </form>
          <HoldingForm
            {...props}
            onDone={() => document.querySelector<HTMLDialogElement>('.holding-dialog')?.close()}
          />
        </dialog>
      )}
    </>
  );
}
