import { saveBlob } from '../../export/save.ts';

export function fileNameOf(title: string): string {
  return (
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'lecture'
  );
}

export function saveLectureFile(text: string, title: string): void {
  saveBlob(new Blob([text], { type: 'application/json' }), `${fileNameOf(title)}.lecture.json`);
}
