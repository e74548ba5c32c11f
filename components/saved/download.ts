const KEPT_MS = 60_000;

/** Hands the visitor a JSON file whose name ends in today's date. */
export function download(stem: string, contents: object): void {
  const json = `${JSON.stringify(contents, null, 2)}\n`;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = `${stem}-${new Date().toISOString().slice(0, 10)}.json`;
  link.click();
  // Safari reads the blob only after the visitor has confirmed the download.
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
