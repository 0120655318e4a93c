import Alert from "@mui/material/Alert";
import { useEffect, useState, type ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import { showLimits } from "../../../shared/limits";
import { baseName } from "../../../shared/paths";
import { useLoad } from "../../engine/use-load";
import { t } from "../../i18n";
import { Bar, Pager } from "./Bar";
import { NotShown, Waiting } from "./NotShown";
import { openPdf, type PdfPage } from "./pdf";
import type { Size } from "./picture";
import { Sheet } from "./Sheet";

/** Enough for any size that fits the screen, so that a page is drawn again only when it is enlarged beyond that. */
function screenScale({ width, height }: Size): number {
  return Math.min(screen.width / width, screen.height / height);
}

export function PdfView({ file, size }: { file: DepositFile; size: number }): ReactElement {
  const [page, setPage] = useState(1);
  const [scale, setScale] = useState(0);
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<PdfPage & { page: number }>();
  const opened = useLoad((signal) => openPdf(file.source, size, showLimits.drawSeconds, signal), [size, attempt]);
  const pdf = opened.value;
  const detail = last?.page === page ? 2 ** Math.max(0, Math.ceil(Math.log2(scale / screenScale(last)))) : 1;
  const drawing = useLoad(
    async (signal) =>
      pdf && { ...(await pdf.draw(page, (natural) => screenScale(natural) * detail * devicePixelRatio, signal)), page },
    [pdf, page, detail],
  );
  // The page stays in view while a sharper one is drawn.
  useEffect(() => void (drawing.value && setLast(drawing.value)), [drawing.value]);

  if (opened.failure) return <NotShown file={file} failure={opened.failure} />;
  if (!pdf) return <Waiting />;
  const turn = (to: number): void => {
    // A page that takes too long is stopped by ending the document's worker.
    if (drawing.failure?.kind === "limit") setAttempt(attempt + 1);
    setPage(to);
  };
  const pager = <Pager page={page} pages={pdf.pages} onTurn={turn} />;
  if (drawing.failure || !last) {
    return (
      <>
        {drawing.failure ? <NotShown file={file} failure={drawing.failure} /> : <Waiting />}
        <Bar>{pager}</Bar>
      </>
    );
  }
  return (
    <>
      {last.incomplete && (
        <Alert severity="warning">{t("Parts of this page are too large or too damaged to show.")}</Alert>
      )}
      <Sheet name={baseName(file.path)} picture={last} isDrawing isStale={last.page !== page} onScale={setScale}>
        {pager}
      </Sheet>
    </>
  );
}
