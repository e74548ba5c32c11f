import type { ReactNode } from 'react';
import { importRequestOf, unlessProblem } from '@/app/collection/import-file';
import { binderNames, collectionPage, privateMetadata } from '@/app/collection/pages';
import { paramsOf, type PageProps } from '@/app/request';
import { ImportForm, ImportPreview } from '@/components/collection/ImportScreen';
import { isRefusal } from '@/lib/collection/refusal';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { runListJob } from '@/lib/site/offload';
import { isOverLimit } from '@/lib/site/thread';
import { listHref } from '@/lib/url/list';
import { viewOf } from '@/lib/url/price-view';

export const metadata = privateMetadata('Import cards');

export default async function ImportPage({ searchParams }: PageProps): Promise<ReactNode> {
  const sent = submissionFromParams(paramsOf(await searchParams));
  return collectionPage(await searchParams, async (open, { site, visitor, pricing }) => {
    const form = (problem: string | null): ReactNode => (
      <ImportForm text={sent.text} problem={problem} view={viewOf(pricing)} />
    );
    if (!sent.source && !sent.view.upload) return form(null);
    try {
      const request = await importRequestOf(site, sent, new URLSearchParams());
      const summary = unlessProblem(await runListJob(site, visitor, 'previewImport', request));
      const [earlier] = open
        ? await open.store.changes(open.collection.id, { file: summary.file })
        : [];
      const list = listHref(sent.text, sent.view, '').slice(1);
      return (
        <ImportPreview
          {...{ summary, list }}
          fileName={request.fileName}
          binders={await binderNames(open)}
          earlier={earlier?.at ?? null}
        />
      );
    } catch (error) {
      if (isRefusal(error) || isOverLimit(error)) return form(error.message);
      throw error;
    }
  });
}
