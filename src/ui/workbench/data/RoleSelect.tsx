import type { ReactElement } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { ROLES, type Role, type TableColumn } from '../../../formats/core/table-shape.ts';
import { roleChange } from '../../../formats/meaning/columns.ts';
import { messageOf, notify } from '../../../state/notices.ts';
import { changeReading, currentProject } from '../../../state/project-store.ts';

interface RoleProps {
  reading: Reading;
  column: TableColumn;
  role: Role;
}

export function RoleSelect({ reading, column, role }: RoleProps): ReactElement {
  const choose = (next: Role): void => {
    try {
      changeReading(roleChange(reading, currentProject().reading, [column], next));
    } catch (error) {
      notify(messageOf(error));
    }
  };
  return (
    <select
      className="role"
      aria-label={`Role of ${column.name || 'the column without a heading'}`}
      data-role={role}
      value={role}
      onChange={({ target }) => choose(target.value as Role)}
    >
      {ROLES.map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}
