// What each thread of offload.ts runs.
import { openCatalogue, type Location } from '@/lib/catalogue';
import { processWideAsync } from '@/lib/process-wide';
import { runJob, type JobInput, type JobName } from './jobs';

export interface Task<Name extends JobName = JobName> {
  location: Location;
  name: Name;
  input: JobInput<Name>;
}

export default async function work({ location, name, input }: Task): Promise<unknown> {
  const catalogue = await processWideAsync(JSON.stringify(location), () => openCatalogue(location));
  return runJob(catalogue, name, input);
}
