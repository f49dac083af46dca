import { Component, type ReactNode } from 'react';
import { messageOf } from '../../state/notices.ts';
import { Button } from './Button.tsx';

interface GuardState {
  readonly fault?: string;
}

/** Keeps a fault in one part, such as a script that failed to load, from blanking the whole page. */
export class Guard extends Component<{ children: ReactNode }, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromError(error: unknown): GuardState {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className="page-message" role="alert">
        <p>This part could not be shown: {this.state.fault}</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
}
