import { ApiArea } from "./endpoint.ts";

export const sharing = new ApiArea("Sharing");
