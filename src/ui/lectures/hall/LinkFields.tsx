import type { ReactElement } from 'react';
import { linkTo } from '../../../state/route.ts';
import { CopyField } from '../../export/CopyField.tsx';

const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A link, and the code that embeds it in a course page. */
export function LinkFields({
  title,
  addressOf,
}: {
  title: string;
  addressOf(isEmbedded: boolean): string;
}): ReactElement {
  const embedCode = `<iframe src="${escaped(linkTo(addressOf(true)))}" title="${escaped(title)}" width="100%" height="640" style="border:0" allow="fullscreen"></iframe>`;
  return (
    <>
      <CopyField label="Link" text={linkTo(addressOf(false))} />
      <CopyField label="Embed code" text={embedCode} />
    </>
  );
}
