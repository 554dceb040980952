import chromium from "@sparticuz/chromium";

/** A Chromium for tests: `CHROME_PATH` if set, or else the Linux build that ships inside a package. */
export async function chromiumPath() {
  const chosen = Deno.env.get("CHROME_PATH");
  if (chosen) return chosen;
  // Test files run in parallel, and two of them must not unpack the same files at once.
  using lock = await Deno.open(`${Deno.env.get("TMPDIR") ?? "/tmp"}/tasca-chromium.lock`, {
    create: true,
    write: true,
  });
  await lock.lock(true);
  return await chromium.executablePath();
}
