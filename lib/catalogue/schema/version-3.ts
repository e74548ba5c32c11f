export async function alterToVersion3(): Promise<void> {}
