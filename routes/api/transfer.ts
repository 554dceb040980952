import { ApiArea } from "./endpoint.ts";

export const transfer = new ApiArea("Transfer");
