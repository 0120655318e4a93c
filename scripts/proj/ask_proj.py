"""Asks PROJ's library, which has no binding for Node, and prints its answer as JSON. ask-proj.ts describes the fields.

It calls the C functions themselves, because pyproj takes several times as long over these thousands of systems.
"""
import functools
import json
import math
import sqlite3
import sys
from ctypes import CDLL, Structure, byref, c_char_p, c_double, c_int, c_void_p
from ctypes.util import find_library

FRACTIONS = [0.5, 0.2, 0.8]
MAPS = ["projected", "compound"]
PJ_TYPE_PROJECTED_CRS, PJ_TYPE_COMPOUND_CRS, PJ_WKT2_2019, PJ_PROJ_4, PJ_FWD, PJ_INV = 15, 16, 2, 1, 1, -1

library = CDLL(find_library("proj"))


class Coordinate(Structure):
    _fields_ = [(name, c_double) for name in "xyzt"]


def call(name, *arguments, returns=c_void_p):
    function = getattr(library, f"proj_{name}")
    function.restype = returns
    result = function(*arguments)
    return c_void_p(result) if returns is c_void_p else result.decode() if isinstance(result, bytes) else result


def numbers(name, item, count, *rest):
    found = [c_double() for _ in range(count)]
    call(name, None, item, *map(byref, found), *rest)
    return [each.value for each in found]


def id_of(item):
    authority, code = (call(name, item, 0, returns=c_char_p) for name in ["get_id_auth_name", "get_id_code"])
    return authority and f"{authority}:{code}"


def base_of(horizontal):
    base = call("crs_get_geodetic_crs", None, horizontal)
    return id_of(base) or call("as_wkt", None, base, PJ_WKT2_2019, None, returns=c_char_p)


def area_of(crs):
    """A few withdrawn systems have no area, and take that of their datum."""
    area = numbers("get_area_of_use", crs, 4, None)
    return area if area[0] >= -180 else numbers("get_area_of_use", call("crs_get_geodetic_crs", None, crs), 4, None)


def first_axis(horizontal):
    name = c_char_p()
    call("cs_get_axis_info", None, call("crs_get_coordinate_system", None, horizontal), 0, byref(name), *[None] * 6)
    return name.value.decode().lower()


def systems(kinds):
    """Those of the Earth, by code. Files cite Esri's codes as EPSG's, which win where both have a number."""
    database = sqlite3.connect(f"file:{call('context_get_database_path', None, returns=c_char_p)}?mode=ro", uri=True)
    rows = database.execute("select auth_name, code, type from crs_view where auth_name in ('ESRI', 'EPSG') order by 1 desc")
    listed = {int(code): f"{authority}:{code}" for authority, code, kind in rows if kind in kinds and str(code).isdigit()}
    for code, name in sorted(listed.items()):
        crs = call("create", None, name.encode())
        is_compound = call("get_type", crs, returns=c_int) == PJ_TYPE_COMPOUND_CRS
        horizontal = call("crs_get_sub_crs", None, crs, 0) if is_compound else crs
        ellipsoid = numbers("ellipsoid_get_parameters", call("get_ellipsoid", None, horizontal), 2, None, None)
        if abs(ellipsoid[0] - 6_378_000) < 30_000:
            yield code, crs, horizontal, ellipsoid


def describe():
    described = []
    for code, crs, horizontal, ellipsoid in systems(MAPS + ["geographic 2D", "geographic 3D"]):
        definition = call("as_proj_string", None, horizontal, PJ_PROJ_4, None, returns=c_char_p)
        angle, radians = numbers("prime_meridian_get_parameters", call("get_prime_meridian", None, horizontal), 2, None)
        if definition:
            described.append({
                "code": code, "name": call("get_name", crs, returns=c_char_p), "definition": definition,
                "area": area_of(crs), "base": base_of(horizontal), "firstAxis": first_axis(horizontal),
                "ellipsoid": ellipsoid, "meridian": math.degrees(angle * radians),
            })
    return {"edition": call("context_get_database_metadata", None, b"EPSG.VERSION", returns=c_char_p), "systems": described}


def to_wgs84(name):
    """The call that cs2cs makes."""
    return call("create_crs_to_crs", None, name.encode(), b"EPSG:4326", None)


datum_to_wgs84 = functools.cache(to_wgs84)


def convert(steps, first, second):
    point = Coordinate(first, second, 0, math.inf)
    for step, direction in steps:
        point = call("trans", step, direction, point, returns=Coordinate)
    return point.x, point.y


def sample(quickly):
    """The quick way looks each datum up once. It differs where the choice of a shift depends on the map's area."""
    sampled = []
    for code, crs, horizontal, _ in systems(MAPS):
        if call("get_type", horizontal, returns=c_int) != PJ_TYPE_PROJECTED_CRS:
            continue
        if quickly:
            steps = [(call("crs_get_coordoperation", None, horizontal), PJ_INV), (datum_to_wgs84(base_of(horizontal)), PJ_FWD)]
        else:
            steps = [(to_wgs84(id_of(crs)), PJ_FWD)]
        if not all(step for step, _ in steps):
            continue
        north_first = first_axis(horizontal) in ["northing", "southing"]
        west, south, east, north = area_of(crs)
        width = east - west if east > west else east - west + 360
        points = []
        for place in [(south + (north - south) * y, (west + width * x + 180) % 360 - 180) for x in FRACTIONS for y in FRACTIONS]:
            on_map = convert([(step, -direction) for step, direction in reversed(steps)], *place)
            latitude, longitude = convert(steps, *on_map)
            x, y = reversed(on_map) if north_first else on_map
            # A point that does not come back lies beyond what the projection can show.
            if abs(latitude - place[0]) + abs(longitude - place[1]) < 0.1:
                points.append({"east": x, "north": y, "latitude": latitude, "longitude": longitude})
        if points:
            sampled.append({"id": id_of(crs), "code": code, "northFirst": north_first, "points": points})
    return sampled


call("log_level", None, 0)
questions = {"describe": describe, "sample": lambda: sample(False), "sample-quickly": lambda: sample(True)}
print(json.dumps(questions[sys.argv[1]]()))
