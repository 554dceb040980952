/** English, Italian, Japanese and Chinese words that carry grammar and no subject. They count inside a phrase. */
export const STOP_WORDS: string[] = `
a about above after again against all also am an and any anyone anything are as at be because been before being below
between both but by can could did do does doing done during each either else ever for from had has have having he her
here hers him his how i if in into is it its itself just may me might more most much must my no nor not of on once only
or other our ours over own s same shall she should so some something such t than that the their theirs them then there
these they this those though through thus to too under until upon very was we were what when where whether which while
who whom whose why will with within without would yet you your yours
al alla che con da dal dei del della delle di e gli il l la le lo nel nella per su sul un una uno
。 、 の は を に が で と も へ や 的 了 是 在 和
`.trim().split(/\s+/);
