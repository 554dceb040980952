import type { Highlight } from "../../model/organising.ts";
import { message } from "../language.ts";

export const COLOR_NAMES: Record<Highlight["color"], string> = {
  yellow: message("Yellow"),
  green: message("Green"),
  blue: message("Blue"),
  pink: message("Pink"),
};
