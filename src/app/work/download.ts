/** Long enough for any browser to have started reading the file. */
const KEEP_MS = 60_000;

export function download(
  name: string,
  content: Blob | string,
  type = 'application/octet-stream',
): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(
      typeof content === 'string' ? new Blob([content], { type }) : content,
    ),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
