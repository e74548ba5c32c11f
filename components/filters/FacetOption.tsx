import type { ComponentProps, ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import type { PanelFacet, FacetValue } from '@/types/search';

type Props = { facet: PanelFacet; option: FacetValue } & ComponentProps<'input'>;

export function FacetOption({
  facet,
  option: { value, label, count },
  ...input
}: Props): ReactNode {
  return (
    <label className="facet-option" data-facet={`${facet}:${value}`} data-count={count}>
      <input type="checkbox" name={facet} value={value} {...input} />
      <span>{label}</span> <span>{formatCount(count)}</span>
    </label>
  );
}
