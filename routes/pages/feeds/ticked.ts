import { z } from "zod";

/** A checkbox, which a browser sends only when it is ticked. */
export const ticked: z.ZodType<boolean> = z.string().optional().transform((value) => value !== undefined);
