import { navigate, useRoute } from '../../state/route.ts';

/** Opens a file or pasted text in the workbench, from any screen; or a lecture in its hall. */
export async function openData(data: File | string): Promise<void> {
  const { isLecture, openLecture } = await import('../../state/own-lectures/open.ts');
  if (await isLecture(data)) return openLecture(data);
  const { receive } = await import('./start.ts');
  await receive(data);
  if (useRoute.getState().path[0] !== 'workbench') navigate('workbench');
}
