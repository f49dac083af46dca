import { useSession } from '../session.ts';

// A tab keeps a mark while its work could crash it, and takes the mark away when it closes in good order.
// The mark holds the key of the work in hand, which at first may be another tab's.
const PREFIX: string = 'conelab-open ';
const CHANNEL: string = 'conelab-tabs';
/** A tab that has not answered by then is gone, or frozen. */
const PATIENCE_MILLISECONDS: number = 1000;

function tabsMarking(work: string): string[] {
  const names = Object.keys(localStorage).filter(
    (name) => name.startsWith(PREFIX) && localStorage.getItem(name) === work,
  );
  return names.map((name) => name.slice(PREFIX.length));
}

function answers(tab: string): Promise<boolean> {
  const channel = new BroadcastChannel(CHANNEL);
  return new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data?.here === tab && resolve(true);
    channel.postMessage({ asked: tab });
    setTimeout(resolve, PATIENCE_MILLISECONDS, false);
  }).finally(() => channel.close());
}

export async function hasCrashedATab(work: string): Promise<boolean> {
  return (await Promise.all(tabsMarking(work).map(answers))).includes(false);
}

export function clearMarks(work: string): void {
  for (const tab of tabsMarking(work)) localStorage.removeItem(PREFIX + tab);
}

/** Keeps this tab's mark from now on. Returns the way to say which work it has in hand. */
export function keepMarking(tab: string): (work: string) => void {
  let inHand: string | undefined;
  let hasLeft = false;
  const update = (): void => {
    // A browser may end an idle tab in the background without a word, and that is no crash.
    const isAtRest = document.hidden && !['reading', 'solving'].includes(useSession.getState().activity);
    try {
      if (inHand === undefined || hasLeft || isAtRest) localStorage.removeItem(PREFIX + tab);
      else localStorage.setItem(PREFIX + tab, inHand);
    } catch {
      // Full storage is reported when the work itself is saved.
    }
  };
  for (const type of ['pagehide', 'pageshow']) {
    addEventListener(type, () => {
      hasLeft = type === 'pagehide';
      update();
    });
  }
  document.addEventListener('visibilitychange', update);
  useSession.subscribe(({ activity }, old) => activity !== old.activity && update());
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => data?.asked === tab && channel.postMessage({ here: tab });
  return (work) => {
    inHand = work;
    update();
  };
}
