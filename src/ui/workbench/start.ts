import { takeFile, takeText } from '../../state/intake.ts';
import { endLoans } from '../../state/loans.ts';
import { followRace } from '../../state/playhead.ts';
import { followProject } from '../../state/solving.ts';
import { resumeSavedWork } from '../../state/storage/saved-work.ts';
import { prefersReducedMotion } from '../theme/theme.ts';

followProject();
followRace(() => !prefersReducedMotion());

/** New data waits for this, so that the saved work it displaces can be brought back. */
export const savedWorkResumed: Promise<void> = resumeSavedWork();

export async function receive(data: File | string): Promise<void> {
  await savedWorkResumed;
  endLoans();
  if (typeof data === 'string') takeText(data);
  else await takeFile(data);
}
