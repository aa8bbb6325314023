import {
  Children,
  Component,
  Suspense,
  useState,
  type ComponentProps,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Button } from './controls.tsx';

interface Props {
  readonly children: ReactNode;
}

/** Wraps `lazy` components. If their code cannot be fetched, or they fail, the rest of the page goes on. */
export class OnDemand extends Component<Props, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (error === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <div className="notice error row" role="alert">
        <p>This part of the page could not be shown{error instanceof Error && `: ${error.message}`}</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
}

/** Lets each child load, or fail, by itself. */
export function EachOnDemand({ children }: Props) {
  return Children.map(children, (child) => <OnDemand>{child}</OnDemand>);
}

export interface DialogProps {
  readonly onClose: () => void;
}

interface DialogButtonProps extends ComponentProps<typeof Button> {
  /** A `lazy` component that renders a `Dialog`, so that its code loads with the first click. */
  readonly dialog: ComponentType<DialogProps>;
}

export function DialogButton({ dialog: Content, ...rest }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)} {...rest} />
      {open && (
        <OnDemand>
          <Content onClose={() => setOpen(false)} />
        </OnDemand>
      )}
    </>
  );
}
