import type { Refusal } from '@/lib/collection/refusal';
import { escapeXml } from '@/lib/format/xml';

/** For a form that was sent without JavaScript. Back returns to it with what was typed. */
export function refusalAsPage({ message, status }: Refusal): Response {
  const page = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
    <meta name="color-scheme" content="light dark"><title>Nothing was changed</title>
    <body style="font: 1rem/1.5 system-ui; max-width: 32rem; margin: 3rem auto; padding: 0 1rem">
    <h1>Nothing was changed</h1><p role="alert">${escapeXml(message)}</p><p>Go back to try again.</p></html>`;
  return new Response(page, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
}
