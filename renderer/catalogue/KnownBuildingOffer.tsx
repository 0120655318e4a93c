import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { create } from "zustand";
import { catalogueOrigin, catalogueValues, takeOver, type KnownBuilding } from "../../shared/catalogue";
import { isGiven } from "../../shared/metadata";
import { changeDescriptions } from "../describe/change";
import { callEngine } from "../engine/client";
import { format, t, tn } from "../i18n";
import { joined } from "../i18n/texts";
import { useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { TwoLines } from "../ui/TwoLines";
import { Preview } from "./Preview";
import { placeAndAge } from "./value-texts";
import { useCatalogueLoad } from "./store";

/** Offers that were turned down, by deposit and building, for as long as the window is open. */
const useDeclined = create<Record<string, true>>(() => ({}));

/** Offers the id and description of a catalogued building that the deposit matches. Without one, it draws nothing. */
export function KnownBuildingOffer(): ReactElement | null {
  const depositId = useDeposit((deposit) => deposit.id);
  const { Identifier = [], latitude = [], longitude = [] } = useDeposit((deposit) => deposit.asset);
  const declined = useDeclined();
  const asset = catalogueValues({ Identifier: Identifier.filter(isGiven), latitude, longitude });
  const { value = [] } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "knownBuildings", { asset, depositId }, { signal }),
    [JSON.stringify(asset), depositId],
  );
  const keyOf = ({ summary }: KnownBuilding): string => `${depositId} ${summary.id}`;
  const offers = value.filter((offer) => !declined[keyOf(offer)]);
  const isTakenOver = Identifier.some(({ origin }) => origin.kind === "imported" && origin.from === catalogueOrigin);
  if (isTakenOver || offers.length === 0) return null;

  const decline = (): void => useDeclined.setState(Object.fromEntries(offers.map((offer) => [keyOf(offer), true])));
  return (
    <Panel
      title={t("Has this building been deposited before?")}
      hint={t("Take over its identifier and description, and this deposit joins its timeline. What you typed is kept.")}
      actions={
        <Button size="small" onClick={decline}>
          {t("No thanks")}
        </Button>
      }
      sx={{ borderColor: "primary.main" }}
    >
      <Box
        component="ul"
        sx={{ m: 0, p: 0, display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 1, typography: "body2" }}
      >
        {offers.map((offer) => (
          <Offer key={offer.summary.id} offer={offer} />
        ))}
      </Box>
    </Panel>
  );
}

function Offer({ offer }: { offer: KnownBuilding }): ReactElement {
  const { summary, matchedBy, distanceMetres } = offer;
  const reason =
    matchedBy === "identifier"
      ? t("The same identifier")
      : t("{distance} m away", { distance: format().number(distanceMetres ?? 0) });
  const packages = tn(summary.packages, "One package, of {date}", "{count} packages, the latest of {date}", {
    date: format().date(summary.updated),
  });
  return (
    <Box component="li" sx={{ display: "flex", alignItems: "center", gap: 1.5 }}>
      <Preview digest={summary.preview} width={64} height={48} />
      <TwoLines strong first={summary.name} second={joined(" · ", reason, placeAndAge(summary), packages)} />
      <Button
        variant="outlined"
        aria-label={t("Take over from {name}", { name: summary.name })}
        onClick={() => changeDescriptions((deposit) => ({ ...deposit, asset: takeOver(deposit, offer) }))}
      >
        {t("Take over")}
      </Button>
    </Box>
  );
}
