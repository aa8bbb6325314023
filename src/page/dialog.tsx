import * as Radix from '@radix-ui/react-dialog';
import { useState, type ReactNode } from 'react';
import { Button } from './controls.tsx';
import type { DialogProps } from './on-demand.tsx';
import './dialog.css';

interface Props extends DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** A modal that is open as long as it is rendered. Import it only from code that loads on demand. */
export function Dialog({ title, wide = false, onClose, children }: Props) {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content
          className={wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className="dialog-head">
            <Radix.Title>{title}</Radix.Title>
            <Button tone="quiet" onClick={onClose}>
              Close
            </Button>
          </div>
          <div className="dialog-body">{children}</div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
