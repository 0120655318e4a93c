import { expect, test } from "vitest";
import { guid, inspectStep, stepFile } from "../../../scripts/testing/ifc";

/** One room of 12 m² and 30 m³, stated in units with a prefix. */
function room(prefix: string, area: string, volume: string): string {
  return stepFile(`#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
    #2=IFCSIUNIT(*,.AREAUNIT.,${prefix},.SQUARE_METRE.);
    #3=IFCSIUNIT(*,.VOLUMEUNIT.,${prefix},.CUBIC_METRE.);
    #4=IFCUNITASSIGNMENT((#1,#2,#3));
    #5=IFCSPACE(${guid(5)},$,'Hall',$,$,$,$,$,$,$,$);
    #6=IFCQUANTITYAREA('NetFloorArea',$,$,${area},$);
    #7=IFCQUANTITYVOLUME('NetVolume',$,$,${volume},$);
    #8=IFCELEMENTQUANTITY(${guid(8)},$,'Qto_SpaceBaseQuantities',$,$,(#6,#7));
    #9=IFCRELDEFINESBYPROPERTIES(${guid(9)},$,$,$,(#5),#8);`);
}

test.each([
  ["$", "12.", "30."],
  [".MILLI.", "12000000.", "30000000000."],
  [".CENTI.", "120000.", "30000000."],
  [".DECA.", "0.12", "0.03"],
])("the prefix %s is squared in an area and cubed in a volume", async (prefix, area, volume) => {
  const { ifc } = await inspectStep(room(prefix, area, volume));
  expect(ifc?.roomGraph.rooms).toMatchObject([{ areaSquareMetres: 12 }]);
  expect(ifc?.density).toMatchObject({ cubicMetres: 30, basis: "spaces" });
});
