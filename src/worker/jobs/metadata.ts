import { type JoinedMetadata, joinMetadata, readMetadata } from '../../formats/table/metadata.ts';

export async function metadata({ text, labels }: { text: string; labels: readonly string[] }): Promise<JoinedMetadata> {
  return joinMetadata(readMetadata(text), labels);
}
