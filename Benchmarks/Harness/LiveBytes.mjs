/** The size of a page's JavaScript heap once its garbage is collected. */
export async function LiveBytes(session) {
  // The second collection frees what the DOM's own collector let go of in the first.
  await session.send("HeapProfiler.collectGarbage");
  await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize;
}
