import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';
import { LinkError, LONGEST_ADDRESS, type LinkContents } from '../../storage/link.ts';
import { Dialog } from '../dialogs/Dialog.tsx';
import { addressOf } from './address.ts';
import { Copyable } from './Copyable.tsx';

/** The bytes that the largest QR code holds, at the lowest level of error correction. */
const QR_CAPACITY = 2953;

function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join('');
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of this address"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} />
    </svg>
  );
}

function addressesOf(contents: LinkContents): { link: string; embedded: string } | LinkError {
  try {
    return {
      link: addressOf({ ...contents, embed: undefined }),
      embedded: addressOf({ ...contents, embed: true }),
    };
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

interface ShareDialogProps {
  readonly contents: LinkContents;
  readonly title?: string;
  /** They say what the address holds, in place of the usual sentence. */
  readonly children?: ReactNode;
  readonly onClose: () => void;
}

export function ShareDialog({
  contents,
  title = 'Share this moment',
  children,
  onClose,
}: ShareDialogProps): ReactNode {
  const addresses = useMemo(() => addressesOf(contents), [contents]);
  if (addresses instanceof LinkError) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>{addresses.message}</p>
      </Dialog>
    );
  }
  const { link, embedded } = addresses;
  const source = embedded.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const frame = `<iframe src="${source}" title="Typing derivation" width="100%" height="${contents.exercise ? 720 : 640}" style="border: 1px solid #ccc" allowfullscreen></iframe>`;
  const isLocal =
    location.protocol === 'file:' || ['localhost', '127.0.0.1'].includes(location.hostname);
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="share">
        <div>
          {children}
          <p className="aside">
            {!children &&
              'The program, its options, the folds and the step are all inside the address. '}
            Nothing is uploaded.
            {isLocal &&
              ' This copy of Vdash runs on your computer, so the address works only here. For a class, put the site on a web server.'}
          </p>
          {embedded.length > LONGEST_ADDRESS && (
            <p role="alert">
              This link is over 2 MB long, and Chrome and Edge cannot open it. Send the program as a
              file instead: “Save” downloads it.
            </p>
          )}
          <Copyable label="Link" text={link} rows={4} />
          <Copyable label="Embed code" text={frame} rows={4} />
        </div>
        {link.length <= QR_CAPACITY ? (
          <QrCode text={link} />
        ) : (
          <p className="empty">This link is too long for a QR code.</p>
        )}
      </div>
    </Dialog>
  );
}
