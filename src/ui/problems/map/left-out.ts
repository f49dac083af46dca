import type { FilledPair } from '../../../problems/map/fit.ts';
import { pairText } from '../../../problems/map/leave-out.ts';
import { currentProject, keepForUndo, updateSettings } from '../../../state/project-store.ts';

function change(edit: (texts: readonly string[]) => string[]): void {
  const texts = edit(currentProject().settings.leaveOut ?? []);
  keepForUndo();
  updateSettings({ leaveOut: texts.length > 0 ? texts : undefined });
}

export function leaveOut({ i, j }: FilledPair, labels: readonly string[]): void {
  change((texts) => [...new Set([...texts, pairText([i, j], labels)])]);
}

export function putBack(text: string): void {
  change((texts) => texts.filter((other) => other !== text));
}
