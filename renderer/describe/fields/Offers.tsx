import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import ButtonBase from "@mui/material/ButtonBase";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import { t, tn } from "../../i18n";

/** Something that one click would put into a field. */
export interface Offer {
  text: string;
  source: string;
  doubt?: string | null;
  /** It is all but surely wrong, and so never the one that is put forward. */
  isWorthless?: boolean;
  onUse(): void;
}

const offersShown = 12;

/** The best candidate, with the rest folded away. Beside a field that is filled, all of them are. */
export function Offers({
  offers,
  heading,
  folded,
}: {
  offers: Offer[];
  heading?: string;
  folded: boolean;
}): ReactElement | null {
  const [unfolded, setUnfolded] = useState(false);
  if (offers.length === 0) return null;
  const card = ({ text, source, doubt, onUse }: Offer, at: number): ReactElement => (
    <ButtonBase
      key={at}
      onClick={onUse}
      sx={{
        display: "grid",
        gridTemplateColumns: "minmax(0, 1fr) auto",
        alignContent: "start",
        alignItems: "start",
        columnGap: 1,
        p: 1,
        textAlign: "left",
        overflowWrap: "anywhere",
        border: "1px dashed",
        borderColor: "primary.main",
        borderRadius: 1,
        "&:hover": { bgcolor: "action.hover" },
      }}
    >
      <Typography component="span" variant="subtitle2">
        {text.length > 200 ? `${text.slice(0, 200)}…` : text}
      </Typography>
      <Typography component="span" variant="subtitle2" color="primary">
        {t("Use this")}
      </Typography>
      <Typography variant="caption" color="textSecondary" sx={{ gridColumn: "1 / -1" }}>
        {source}
      </Typography>
      {doubt && (
        <Typography variant="caption" color="warning" sx={{ gridColumn: "1 / -1" }}>
          {doubt}
        </Typography>
      )}
    </ButtonBase>
  );
  const best = offers.slice(0, folded || offers[0].isWorthless ? 0 : 1);
  const others = offers.slice(best.length, offersShown);
  return (
    <Box sx={{ display: "grid", gap: 0.5 }}>
      {!folded && heading && <Typography variant="body2">{heading}</Typography>}
      {best.map(card)}
      {others.length > 0 && (
        <Button
          size="small"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
          sx={{ justifySelf: "start", ml: -0.6, mt: best.length === 0 ? -1 : 0, py: 0 }}
        >
          {folded || best.length > 0
            ? tn(others.length, "{count} other suggestion", "{count} other suggestions")
            : tn(others.length, "{count} doubtful value from the files", "{count} doubtful values from the files")}
        </Button>
      )}
      {unfolded && (
        <Box sx={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(200px, 1fr))", gap: 1 }}>
          {others.map(card)}
        </Box>
      )}
    </Box>
  );
}
