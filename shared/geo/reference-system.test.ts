import { describe, expect, it } from "vitest";
import { distanceMetres } from "./position";
import { findReferenceSystem, locateMetres } from "./reference-system";

const utm32 =
  'PROJCS["UTM 32",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],' +
  'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]],PROJECTION["Transverse_Mercator"],' +
  'PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],' +
  'PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1,AUTHORITY["EPSG","9001"]]]';

describe("reference systems", () => {
  // The meridian arc to 45° is 4,984,944.4 m, and UTM scales it by 0.9996.
  it.each([
    32632,
    "EPSG:25832",
    "urn:ogc:def:crs:EPSG::32632",
    "+proj=utm +zone=32",
    utm32,
    `COMPD_CS["x",${utm32},VERT_CS["h"]]`,
  ])("finds the central meridian of UTM zone 32 in spelling %#", async (system) => {
    const position = await locateMetres(system, 500_000, 4_982_950.4);
    expect(distanceMetres(position!, { latitude: 45, longitude: 9 })).toBeLessThan(1);
  });

  it("stands a datum shift in for a missing grid", async () => {
    // Ordnance Survey's worked example, the water tower at Caister.
    const tower = await locateMetres(27700, 651_409.903, 313_177.27);
    expect(distanceMetres(tower!, { latitude: 52.657979, longitude: 1.716052 })).toBeLessThan(10);
    expect((await locateMetres(31467, 3_500_000, 5_540_000))?.longitude).toBeCloseTo(8.999, 3);
  });

  // By cs2cs. The last four count westwards and southwards, and are also written negated or swapped.
  it.each([
    [28992, 155000, 463000, 52.155172, 5.387204],
    [7405, 530000, 180000, 51.503991, -0.128354],
    [21781, 600000, 200000, 46.951083, 7.438632],
    [27572, 600000, 2428000, 48.850347, 2.336506],
    [3399, 5411000, 5658000, 51.050257, 13.728803],
    [2048, 53000, 3755000, -33.92058, 18.426849],
    [2048, -53000, -3755000, -33.92058, 18.426849],
    [5513, 743000, 1043000, 50.087347, 14.418594],
    [5513, 1043000, 743000, 50.087347, 14.418594],
  ])("places EPSG:%i at %i, %i", async (code, east, north, latitude, longitude) => {
    const position = await locateMetres(code, east, north);
    expect(distanceMetres(position!, { latitude, longitude })).toBeLessThan(3);
    expect(position!.approximate).toBeUndefined();
  });

  it("calls a position approximate where an old datum has no shift", async () => {
    const approximate = { approximate: true };
    expect(await locateMetres("+proj=utm +zone=32 +ellps=intl", 500_000, 5_000_000)).toMatchObject(approximate);
    expect(await locateMetres(2383, 500_000, 3_400_000)).toMatchObject(approximate);
  });

  it("converts metres for a system in feet", async () => {
    // The false origin of New York Long Island lies at 40°10'N 74°W, 300 km east.
    const origin = await locateMetres(2263, 300_000, 0);
    expect(distanceMetres(origin!, { latitude: 40 + 1 / 6, longitude: -74 })).toBeLessThan(3);
  });

  it("gives nothing for local, impossible or far-off coordinates", async () => {
    for (const [east, north] of [
      [12, 30],
      [NaN, 0],
      [3.4e38, 1],
      [500_000, 100_000],
    ]) {
      expect(await locateMetres(25832, east, north)).toBeNull();
    }
    expect(await locateMetres(4326, 12, 30)).toBeNull();
  });

  it.each([1234, "", "local", 'LOCAL_CS["site"]', "PROJCS[", 'PROJCS["x"]', 4978, "+proj=nonsense"])(
    "does not know %j",
    async (text) => {
      expect(await locateMetres(text, 500_000, 5_000_000)).toBeNull();
    },
  );

  it("names the system", async () => {
    expect(await findReferenceSystem("epsg 28992")).toMatchObject({ epsg: 28992, name: "Amersfoort / RD New" });
  });
});
