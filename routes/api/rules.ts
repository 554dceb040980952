import { ApiArea } from "./endpoint.ts";

export const rules = new ApiArea("Rules");
