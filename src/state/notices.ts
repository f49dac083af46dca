import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** What a message holds out to the user. */
export interface Offer {
  /** Its button also dismisses the message. */
  readonly action?: { readonly label: string; run(): void };
  /** Text to copy by hand. */
  readonly copyable?: string;
}

/** A message about something other than the data, such as a damaged link or full storage. */
export interface Notice extends Offer {
  readonly tone: 'info' | 'warning';
  readonly text: string;
}

export const useNotices: UseBoundStore<StoreApi<readonly Notice[]>> = create<readonly Notice[]>(() => []);

/** A message stays for at least this long, and a long one until it can have been read. */
const INFO_MILLISECONDS: number = 5000;
const MILLISECONDS_A_LETTER: number = 80;

export function dismiss(text: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.text !== text), true);
}

/** A warning stays until it is dismissed. */
export function notify(text: string, tone: Notice['tone'] = 'warning', offer: Offer = {}): void {
  dismiss(text);
  useNotices.setState((notices) => [...notices, { tone, text, ...offer }], true);
  if (tone === 'info')
    setTimeout(() => dismiss(text), Math.max(INFO_MILLISECONDS, MILLISECONDS_A_LETTER * text.length));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
