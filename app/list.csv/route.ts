import type { NextRequest } from 'next/server';
import { listDownload, submissionOf } from '@/app/list/download';
import { linkedSubmission } from '@/lib/lists/post/submission';

export function GET(request: NextRequest): Promise<Response> {
  return listDownload(linkedSubmission(request.nextUrl.searchParams));
}

export async function POST(request: NextRequest): Promise<Response> {
  return listDownload(await submissionOf(request));
}
