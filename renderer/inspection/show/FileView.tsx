import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import { useState, type ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import { wordingOf } from "../../../shared/i18n";
import { isStubFinding } from "../../../shared/identify";
import { showLimits } from "../../../shared/limits";
import { baseName } from "../../../shared/paths";
import { useLoad } from "../../engine/use-load";
import { t, tm } from "../../i18n";
import { useWorkspace } from "../../stores/workspace";
import { lazyPart } from "../../ui/lazy-part";
import { askToShow } from "./ask";
import { Bar, Pager } from "./Bar";
import { NotShown, OtherFormat, Waiting } from "./NotShown";
import { pictureOf } from "./picture";
import { Sheet } from "./Sheet";
import { TextView } from "./TextView";

const PdfView = lazyPart(async () => (await import("./PdfView")).PdfView);

/** These explain why the view is not what the file's name promises. */
const explanations = ["end-marker-missing", "extension-not-confirmed"];

/** Any file that is neither a scan nor a model. */
export function FileView({ file }: { file: DepositFile }): ReactElement {
  const failure = useWorkspace((state) => state.unreadable.get(file.id));
  const { inspection } = file;
  const finding = inspection?.findings.find((each) => isStubFinding(each) || explanations.includes(each.code));
  return (
    <Box sx={{ height: "100%", display: "flex", flexDirection: "column" }}>
      {finding && <Alert severity={isStubFinding(finding) ? "error" : "warning"}>{tm(wordingOf(finding))}</Alert>}
      {inspection && <Content key={inspection.sha256 + file.source} file={file} />}
      {!inspection && (failure ? <NotShown file={file} failure={failure} /> : <Waiting />)}
    </Box>
  );
}

function Content({ file }: { file: DepositFile }): ReactElement {
  const [{ page, pages }, setPaging] = useState({ page: 1, pages: 1 });
  const { value, failure } = useLoad(
    async (signal) => {
      const shown = await askToShow(file, { page, thumbnail: false }, signal);
      if (shown.kind !== "image" && shown.kind !== "pixels") return shown;
      const picture = await pictureOf(shown, { side: showLimits.imageSide, pixels: showLimits.imagePixels }, signal);
      if (shown.kind === "pixels") setPaging((paging) => ({ ...paging, pages: shown.pages }));
      return { kind: "picture" as const, picture, embedded: shown.kind === "image" && shown.embedded };
    },
    [page],
  );
  const name = baseName(file.path);
  const pager = pages > 1 && <Pager page={page} pages={pages} onTurn={(to) => setPaging({ page: to, pages })} />;
  if (!value) {
    return (
      <>
        {failure ? <NotShown file={file} failure={failure} /> : <Waiting />}
        {pager && <Bar>{pager}</Bar>}
      </>
    );
  }
  if (value.kind === "none") return <OtherFormat file={file} />;
  if (value.kind === "text") return <TextView name={name} shown={value} />;
  if (value.kind === "pdf") return <PdfView file={file} size={value.size} />;
  const { picture, embedded } = value;
  const isDrawing = picture.drawn instanceof HTMLImageElement;
  return (
    <>
      {embedded && (
        <Alert severity="info">
          {t("This is the preview that the file holds. Datestone cannot show the file itself.")}
        </Alert>
      )}
      <Sheet name={name} picture={picture} isDrawing={isDrawing}>
        {pager}
        {!isDrawing && t("{width} × {height} pixels", { width: picture.width, height: picture.height })}
      </Sheet>
    </>
  );
}
