import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve, type Served } from './servers';
import { ROOT, type Bench } from './setup';

/** As the site's own box has it. */
export const DEBOUNCE_MS = 200;

const LAYOUT = `export default function Layout({ children }) {
  return <html lang="en"><body>{children}</body></html>;
}`;

// With JUSTTCG_BASE_URL set, it is the site that asks JustTCG on every search.
const PAGE = `import Link from 'next/link';
export default async function Page({ searchParams }) {
  const { q = '' } = await searchParams;
  const { JUSTTCG_BASE_URL: base, JUSTTCG_API_KEY: key } = process.env;
  if (key) {
    const options = { headers: { 'x-api-key': key }, cache: 'no-store' };
    await (await fetch(base + '/cards?' + new URLSearchParams({ q }), options)).json();
  }
  return (
    <main>
      <form>
        {Array.from({ length: 40 }, (_, at) => (
          <label key={at}><input type="checkbox" name="facet" value={at} /> Value {at} <span>{at}</span></label>
        ))}
      </form>
      <ol>
        {Array.from({ length: 20 }, (_, at) => (
          <li key={at}><Link href={'/cards/' + at} prefetch={false}><h2>{q} {at}</h2><p>Set</p><p>$1.00</p></Link></li>
        ))}
      </ol>
    </main>
  );
}`;

const BOX = `'use client';
import { useQueryState } from 'nuqs';
import { useDebouncedCallback } from 'use-debounce';
export function Box() {
  const [, setQ] = useQueryState('q', { shallow: false });
  const write = useDebouncedCallback(setQ, ${DEBOUNCE_MS});
  return <input aria-label="Search cards" onChange={(event) => write(event.target.value)} />;
}`;

// The same page under the simplest box that writes to the URL.
const PAGE_WITH_BOX = `import { NuqsAdapter } from 'nuqs/adapters/next/app';
import Page from '../page';
import { Box } from './box';
export default async function PageWithBox({ searchParams }) {
  const { q } = await searchParams;
  return <NuqsAdapter><Box /><h1>Cards for {q}</h1><Page searchParams={searchParams} /></NuqsAdapter>;
}`;

const NEXT = join(ROOT, 'node_modules/next/dist/bin/next');
const built = new WeakMap<Bench, string>();

function build(bench: Bench): string {
  const folder = bench.folder();
  mkdirSync(join(folder, 'app/typing'), { recursive: true });
  writeFileSync(join(folder, 'app/layout.js'), LAYOUT);
  writeFileSync(join(folder, 'app/page.js'), PAGE);
  writeFileSync(join(folder, 'app/typing/page.js'), PAGE_WITH_BOX);
  writeFileSync(join(folder, 'app/typing/box.js'), BOX);
  writeFileSync(join(folder, 'package.json'), '{}');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, [NEXT, 'build', '--no-lint'], { cwd: folder, stdio: 'pipe' });
  return folder;
}

/** A dynamic Next page of 20 linked tiles and 40 checkboxes, with no data. At `/typing` it has a search box too. */
export function serveBare(bench: Bench, env: Record<string, string> = {}): Promise<Served> {
  const folder = built.get(bench) ?? build(bench);
  built.set(bench, folder);
  return serve([NEXT, 'start', folder, '--hostname', '127.0.0.1', '--port', '0'], env);
}
