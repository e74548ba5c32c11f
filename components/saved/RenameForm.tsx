import { useState, type ReactNode } from 'react';
import { NameField } from './NameField';

interface Props {
  name: string;
  onRename(name: string): void;
  onCancel(): void;
}

export function RenameForm({ name, onRename, onCancel }: Props): ReactNode {
  const [draft, setDraft] = useState(name);
  return (
    <form
      className="rename-form"
      onSubmit={(event) => {
        event.preventDefault();
        onRename(draft);
      }}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Escape' && !nativeEvent.isComposing) onCancel();
      }}
    >
      <NameField value={draft} onChange={setDraft} autoFocus />
      <div className="saved-actions">
        <button className="button primary">Save name</button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
