import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogTitle from "@mui/material/DialogTitle";
import LinearProgress from "@mui/material/LinearProgress";
import { useEffect, useLayoutEffect, useState, type ReactElement } from "react";
import type { RepresentationSummary } from "../../../shared/cloud";
import { chain, type Pose } from "../../../shared/geometry";
import { msg } from "../../../shared/i18n";
import { useLoad } from "../../engine/use-load";
import { format, t } from "../../i18n";
import { currentDeposit } from "../../stores/deposit";
import { FailureAlert } from "../../ui/FailureAlert";
import { TwoLines } from "../../ui/TwoLines";
import { VirtualList } from "../../ui/VirtualList";
import { poseOf } from "../arrangement";
import { loadPhoto } from "../load-photo";
import { Range } from "../parts";
import { matrixOf } from "../scene/drawable";
import { PhotoOverlay } from "../scene/overlays";
import { theViewer } from "../session";
import { scanDrawables, setView, useView, type ShownCloud } from "../view-store";
import { imageName } from "../words";

const kindLabels = {
  visualReference: msg("Reference picture"),
  pinhole: msg("Photograph"),
  spherical: msg("Spherical panorama"),
  cylindrical: msg("Cylindrical panorama"),
};
const rowPixels = 42;

const leave = (): void => setView({ photo: null });

export function PhotosPanel(): ReactElement {
  const drawables = useView((state) => state.drawables);
  const photo = useView((state) => state.photo);
  const items = scanDrawables(drawables).flatMap((drawable) =>
    drawable.info.images.map((image, part) => ({ drawable, part, kind: image.representations.at(0)?.kind })),
  );
  const current = items.findIndex(({ drawable, part }) => drawable.id === photo?.drawableId && part === photo.part);
  return (
    <>
      <div style={{ display: "flex", height: rowPixels * Math.min(items.length, 5.5), margin: "0 -12px" }}>
        <VirtualList
          label={t("Photographs")}
          {...{ items, current }}
          rowHeight={rowPixels}
          keyOf={({ drawable, part }) => drawable.id + part}
          onMove={(i) => setView({ photo: { drawableId: items[i].drawable.id, part: items[i].part } })}
        >
          {({ drawable, part, kind }) => (
            <TwoLines first={imageName(drawable.info, part)} second={kind ? t(kindLabels[kind]) : ""} />
          )}
        </VirtualList>
      </div>
      {current >= 0 && <Photo key={current} drawable={items[current].drawable} index={items[current].part} />}
    </>
  );
}

function Photo({ drawable, index }: { drawable: ShownCloud; index: number }): ReactElement {
  const { value: bitmap, failure } = useLoad((signal) => loadPhoto(drawable, index, signal), [drawable.id, index]);
  const { pose, representations } = drawable.info.images[index];
  const [scenePose] = useState(() => {
    const toScene = poseOf(useView.getState(), currentDeposit(), drawable);
    return pose && toScene && chain(pose, toScene);
  });
  if (failure) return <FailureAlert failure={failure} />;
  if (!bitmap) return <LinearProgress aria-label={t("Reading the image")} />;
  const [image] = representations;
  if (!scenePose || image.kind === "visualReference")
    return <FlatPhoto bitmap={bitmap} name={imageName(drawable.info, index)} />;
  return <PhotoInPlace bitmap={bitmap} image={image} pose={scenePose} />;
}

/** Stands where the picture was taken, and lays it over the points. */
function PhotoInPlace({
  bitmap,
  image,
  pose,
}: {
  bitmap: ImageBitmap;
  image: RepresentationSummary;
  pose: Pose;
}): ReactElement {
  const [opacity, setOpacity] = useState(1);
  const [overlay] = useState(() => new PhotoOverlay(bitmap, image, matrixOf(pose)));
  useLayoutEffect(() => theViewer().visit(overlay), [overlay]);
  useEffect(() => {
    overlay.opacity = opacity;
    theViewer().redraw();
  }, [overlay, opacity]);
  return (
    <>
      <Range<number>
        label={t("Picture over the points")}
        reading={format().percent(opacity)}
        min={0}
        max={1}
        step={0.05}
        value={opacity}
        onChange={(_, share) => setOpacity(share)}
      />
      <Button size="small" variant="outlined" onClick={leave}>
        {t("Leave the station")}
      </Button>
    </>
  );
}

/** For a picture that does not say where it was taken. */
function FlatPhoto({ bitmap, name }: { bitmap: ImageBitmap; name: string }): ReactElement {
  const draw = (canvas: HTMLCanvasElement | null): void => canvas?.getContext("2d")?.drawImage(bitmap, 0, 0);
  return (
    <Dialog open onClose={leave} maxWidth="lg">
      <DialogTitle>{name}</DialogTitle>
      <canvas
        ref={draw}
        role="img"
        aria-label={name}
        width={bitmap.width}
        height={bitmap.height}
        style={{ maxWidth: "calc(100% - 48px)", maxHeight: "65vh", margin: "0 24px", objectFit: "contain" }}
      />
      <DialogActions>
        <Button onClick={leave}>{t("Close")}</Button>
      </DialogActions>
    </Dialog>
  );
}
