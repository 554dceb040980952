import { ApiArea } from "./endpoint.ts";

export const reading = new ApiArea("Reading");
