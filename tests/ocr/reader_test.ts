import assert from "node:assert/strict";
import sharp from "sharp";
import { fixture, openReader } from "./support.ts";

const notes = fixture("notes.png");

Deno.test("the local engine", async (t) => {
  await using reader = openReader();
  const read = (bytes: Uint8Array) => reader.read(bytes, { name: "a.png" });
  const texts = async (bytes: Uint8Array) => (await read(bytes)).reading.lines.map(({ text }) => text);

  await t.step("recovers fractions and leaves clean numbers unmarked", async () => {
    const { lines } = (await read(fixture("fractions.png"))).reading;
    assert.deepEqual(lines.map(({ text }) => text), [
      "½ cup sugar",
      "1½ tsp salt",
      "2 ¾ cups flour",
      "⅓ cup oil",
      "⅔ cup rice",
      "¼ onion",
      "⅛ tsp mace",
      "250 ml 2% milk",
      "1.5 kg potatoes",
    ]);
    assert.deepEqual(lines.flatMap(({ words }) => words!).filter(({ doubtful }) => doubtful), []);
  });

  await t.step("marks a fraction that is too blurred to resolve", async () => {
    const row = await sharp(fixture("fractions.png")).extract({ left: 0, top: 70, width: 360, height: 54 }).toBuffer();
    const smear = await sharp(row).extract({ left: 37, top: 8, width: 26, height: 38 }).blur(3).toBuffer();
    const { lines } = (await read(await sharp(row).composite([{ input: smear, left: 37, top: 8 }]).toBuffer())).reading;
    assert.equal(lines[0].words![0].doubtful, true);
  });

  await t.step("restores accents in a dark, compressed picture", async () => {
    assert.deepEqual(await texts(fixture("accents_dark.jpg")), [
      "Tiramisù al caffè",
      "metà dose, così però",
      "½ bustina di lievito",
      "0,5 kg di farina",
    ]);
  });

  await t.step("finds amounts that stand in a column of their own", async () => {
    assert.deepEqual(await texts(fixture("amount_column.png")), [
      "Large brown eggs",
      "1",
      "Ripe yellow lemons",
      "4",
      "Bay leaves, dried",
      "7",
      "Stock cubes, beef",
      "½",
    ]);
  });

  await t.step("reads one column of text after another", async () => {
    assert.deepEqual(await texts(fixture("columns.png")), [
      "Morning walk",
      "by the river",
      "Evening class",
      "at the library",
    ]);
  });

  for (const format of ["webp", "gif", "avif"] as const) {
    await t.step(`reads ${format}, whatever the file is called`, async () => {
      const bytes = await sharp(notes).toFormat(format, { effort: 1 }).toBuffer();
      assert.deepEqual(await texts(bytes), ["Pocket of notes"]);
    });
  }

  await t.step("reads white lettering on a clear ground", async () => {
    const alpha = await sharp(notes).negate().toColourspace("b-w").toBuffer();
    const white = sharp({ create: { width: 320, height: 102, channels: 3, background: "#fff" } });
    assert.deepEqual(await texts(await white.joinChannel(alpha).png().toBuffer()), ["Pocket of notes"]);
  });

  await t.step("turns a JPEG upright and gives its date", async () => {
    const exif = { IFD2: { DateTimeOriginal: "2023:07:01 09:15:00", OffsetTimeOriginal: "-04:00" } };
    const bytes = await sharp(notes).rotate(270).withMetadata({ orientation: 6 }).withExifMerge(exif).jpeg().toBuffer();
    const { reading, takenAt, display } = await read(bytes);
    assert.deepEqual([reading.width, reading.lines[0].text, takenAt, display], [
      320,
      "Pocket of notes",
      "2023-07-01T13:15:00.000Z",
      null,
    ]);
  });

  await t.step("turns a HEIC upright and gives a copy that browsers can show", async () => {
    const { reading, takenAt, display } = await read(fixture("notes_turned.heic"));
    const { format, width } = await sharp(display!).metadata();
    assert.deepEqual([reading.lines[0].text, takenAt, format, width], [
      "Pocket of notes",
      "2024-03-09T17:30:00.000Z",
      "jpeg",
      320,
    ]);
  });

  await t.step("reads a scrolling capture to its end, each line once, with its QR code", async () => {
    const page = sharp({ create: { width: 720, height: 6000, channels: 3, background: "#fff" } }).composite([
      ...[0, 2430, 5890].map((top) => ({ input: notes, left: 0, top })),
      { input: fixture("qr.png"), left: 400, top: 4400 },
    ]);
    const { reading, thumbnail } = await read(await page.png().toBuffer());
    const found = reading.lines.filter(({ text }) => text === "Pocket of notes");
    assert.deepEqual(found.map(({ box }) => Math.floor(box.y / 100)), [0, 24, 59]);
    assert.deepEqual(reading.codes.map(({ text, box }) => [text, Math.floor(box.y / 100)]), [[
      "https://example.org/menu?table=12",
      44,
    ]]);
    const { width, height } = await sharp(thumbnail).metadata();
    assert.deepEqual([width, height], [480, 1152]);
  });

  await t.step("finds nothing in a single pixel", async () => {
    assert.deepEqual(await texts(await sharp(notes).resize(1, 1).toBuffer()), []);
  });

  await t.step("gives a recompressed copy nearly the same fingerprint, and another picture a distant one", async () => {
    const pictures = [notes, await sharp(notes).jpeg({ quality: 60 }).toBuffer(), fixture("qr.png")];
    const [first, copy, other] = await Promise.all(pictures.map(async (one) => (await read(one)).fingerprint));
    const distance = (a: string, b: string) =>
      (BigInt(`0x${a}`) ^ BigInt(`0x${b}`)).toString(2).replaceAll("0", "").length;
    assert.match(first, /^[0-9a-f]{64}$/);
    assert.ok(distance(first, copy) <= 10 && distance(first, other) > 60);
  });
});

Deno.test("bad input gets one line that names the file, and the reader goes on", async () => {
  await using reader = openReader({ limits: { image_mb: 1, image_megapixels: 4 } });
  const refuses = (bytes: Uint8Array, code: string, message: RegExp) =>
    assert.rejects(reader.preview(bytes, { name: "IMG_1.png" }), { code, message });
  const blank = (side: number) => sharp({ create: { width: side, height: side, channels: 3, background: "#fff" } });

  await refuses(new Uint8Array(), "invalid_input", /^IMG_1.png is empty\./);
  await refuses(new TextEncoder().encode("<svg/>"), "unsupported", /^IMG_1.png is not a PNG, JPEG/);
  await refuses(new Uint8Array(1_500_000), "too_large", /^IMG_1.png is 1.5 MB, over the limit of 1 MB\./);
  await refuses(
    await blank(2100).png().toBuffer(),
    "too_large",
    /^IMG_1.png is 2100 × 2100 pixels, over the limit of 4 /,
  );
  const wholes = await Promise.all(
    (["png", "jpeg", "webp", "gif"] as const).map((format) =>
      sharp(fixture("fractions.png")).toFormat(format).toBuffer()
    ),
  );
  for (const whole of [...wholes, fixture("notes_turned.heic")]) {
    await refuses(
      whole.subarray(0, whole.length * 0.7),
      "invalid_input",
      /^IMG_1.png is cut short or damaged .*again\.$/,
    );
  }

  const { format, width, height } = await sharp(await reader.preview(await blank(1600).png().toBuffer(), { name: "b" }))
    .metadata();
  assert.deepEqual([format, width, height], ["webp", 800, 800]);
});
