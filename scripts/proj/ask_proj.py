"""Asks PROJ, which has no binding for Node, and prints its answer as JSON. See ask-proj.ts for the fields."""
import functools
import json
import math
import sys
import warnings

from pyproj import CRS, Transformer
from pyproj.database import get_database_metadata, query_crs_info
from pyproj.exceptions import ProjError

FRACTIONS = [0.5, 0.2, 0.8]
MAPS = ["PROJECTED_CRS", "COMPOUND_CRS"]


def systems(kinds):
    """By code, with its horizontal part. Files cite Esri's codes as EPSG's, which win where both have a number."""
    listed = {}
    for authority in ["ESRI", "EPSG"]:
        for info in query_crs_info(authority, kinds, allow_deprecated=True):
            if info.code.isdigit() and info.area_of_use:
                listed[int(info.code)] = info
    for code, info in sorted(listed.items()):
        crs = CRS(f"{info.auth_name}:{code}")
        horizontal = crs.sub_crs_list[0] if crs.is_compound else crs
        if abs(horizontal.ellipsoid.semi_major_metre - 6_378_000) < 30_000:  # Not another planet.
            yield info, crs, horizontal


def describe():
    described = []
    for info, _, horizontal in systems(MAPS + ["GEOGRAPHIC_2D_CRS", "GEOGRAPHIC_3D_CRS"]):
        try:
            definition = horizontal.to_proj4()
        except ProjError:
            continue
        base = horizontal.geodetic_crs
        identifier = base.to_json_dict().get("id")
        if definition:
            described.append({
                "code": int(info.code), "name": info.name, "area": info.area_of_use.bounds, "definition": definition,
                "base": identifier and "{authority}:{code}".format(**identifier),
                "ellipsoid": [base.ellipsoid.semi_major_metre, base.ellipsoid.semi_minor_metre],
                "meridian": math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor),
            })
    return {"edition": get_database_metadata("EPSG.VERSION"), "systems": described}


@functools.cache
def to_wgs84(text):
    return Transformer.from_crs(text, "EPSG:4326")


def sample(in_two_steps):
    """In one step this is cs2cs's own call. Two steps are ten times as fast, since each datum is looked up once."""
    sampled = []
    for info, crs, horizontal in systems(MAPS):
        if not horizontal.is_projected:
            continue
        west, south, east, north = info.area_of_use.bounds
        width = east - west if east > west else east - west + 360
        places = [(south + (north - south) * y, (west + width * x + 180) % 360 - 180) for x in FRACTIONS for y in FRACTIONS]
        try:
            if in_two_steps:
                base = horizontal.geodetic_crs
                steps = [Transformer.from_crs(horizontal, base), to_wgs84(base.srs)]
            else:
                steps = [Transformer.from_crs(crs, "EPSG:4326")]
        except ProjError:
            continue
        on_map = tuple(zip(*places))
        for step in reversed(steps):
            on_map = step.transform(*on_map, direction="INVERSE")
        on_earth = on_map
        for step in steps:
            on_earth = step.transform(*on_earth)
        north_first = horizontal.axis_info[0].name.lower() in ["northing", "southing"]
        points = [
            {"east": second if north_first else first, "north": first if north_first else second, "latitude": latitude, "longitude": longitude}
            for first, second, latitude, longitude, place in zip(*on_map, *on_earth, places)
            # A point that does not come back lies beyond what the projection can show.
            if abs(latitude - place[0]) + abs(longitude - place[1]) < 0.1
        ]
        if points:
            sampled.append({"id": f"{info.auth_name}:{info.code}", "code": int(info.code), "northFirst": north_first, "points": points})
    return sampled


warnings.simplefilter("ignore")
questions = {"describe": describe, "sample": lambda: sample(False), "sample-quickly": lambda: sample(True)}
print(json.dumps(questions[sys.argv[1]]()))
