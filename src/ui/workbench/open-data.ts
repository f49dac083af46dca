import { navigate, useRoute } from '../../state/route.ts';

/** Opens a file or pasted text in the workbench, from any screen. */
export async function openData(data: File | string): Promise<void> {
  const { receive } = await import('./start.ts');
  await receive(data);
  if (useRoute.getState().path[0] !== 'workbench') navigate('workbench');
}
