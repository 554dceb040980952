import type { Word } from "../../model/reading.ts";

const NUMERAL = /[\d¼-¾⅐-⅞]/;
/** A percent sign that follows no number, or that leads into one, is a fraction that was misread. */
const STRAY_PERCENT = /(?<!\d)%|%\d/;
/** Such as 11/2, which is 1 1/2 with its space lost. */
const RUN_ON_FRACTION = /^\W?\d[1-7]\/[2348](?![\d/])/;
/** An amount, with or without a short unit, in which a letter stands where a digit could: 1O0g, l00, I/2. */
const MIXED_NUMBER = /^\W?(?:[lI|Oo][.,/]?\d|\d[\d.,/]{0,6}(?:[I|O]|[lo](?=[\d/]|[gkm][gl]?\b)))/;
const ONE_THEN_SMALL = /^1\p{Ll}/u;
/** What a numerator and its slash look like when the denominator is lost. */
const HALF_A_FRACTION = /^(?:\d?[VY]\d?|\d\/[a-z])$/;

/** Marks the numbers in a run whose spelling or score leaves room for a wrong amount. */
export function withDoubts(run: Word[], sure = 0): Word[] {
  return run.map((word, index) => {
    const { text, confidence } = word;
    const followsNumber = NUMERAL.test(run[index - 1]?.text.at(-1) ?? "");
    const isPercentage = text === "%" && followsNumber && confidence > 0.98;
    const mayBeLitres = followsNumber && ONE_THEN_SMALL.test(text + (run[index + 1]?.text ?? "a"));
    const isLoneStroke = text === "l" ? !followsNumber : text === "|" && index === 0;
    const doubtful = (NUMERAL.test(text) && confidence < sure) ||
      (STRAY_PERCENT.test(text) && !isPercentage && !text.includes("/")) ||
      mayBeLitres || (HALF_A_FRACTION.test(text) && confidence < 0.98) || RUN_ON_FRACTION.test(text) ||
      MIXED_NUMBER.test(text) || isLoneStroke;
    return doubtful ? { ...word, doubtful } : word;
  });
}
