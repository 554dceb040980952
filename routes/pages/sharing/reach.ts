import { TascaError } from "../../../model/errors.ts";
import { t } from "../../../views/language.ts";

/** Says in plain words that a share is out of reach. They are the same whether it has ended or never was. */
export function reach<Found>(find: () => Found): Found {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof TascaError && error.code === "not_found")) throw error;
    throw new TascaError(
      "not_found",
      t("This is not shared with you. The share may have ended, or its invitation may be waiting in Sharing."),
    );
  }
}
