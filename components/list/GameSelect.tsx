import type { ReactNode } from 'react';
import type { Game } from '@/types/game';

interface Props {
  games: readonly Game[];
  chosen: string | null;
  /** The game that the lines suggest. */
  inferred?: Game | null;
}

export function GameSelect({ games, chosen, inferred }: Props): ReactNode {
  return (
    <label className="flex min-w-0 items-center gap-2 text-small text-muted">
      Game
      <select name="game" defaultValue={chosen ?? ''} className="field min-w-0 truncate">
        <option value="">{inferred && !chosen ? `Auto: ${inferred.name}` : 'Automatic'}</option>
        {games.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
