#!/usr/bin/env python3
"""Writes src/main/resources/dev/bandlot/formats/geo/grid-regions.txt from PROJ's database (Debian's proj-data).

    config/grid-regions.py /usr/share/proj/proj.db > src/main/resources/dev/bandlot/formats/geo/grid-regions.txt
"""
import collections
import math
import sqlite3
import sys

database = sqlite3.connect(sys.argv[1])
version = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()[0]
grids = database.execute("""
    select grid.code, min(west_lon), min(south_lat), max(east_lon), max(north_lat),
           exists (select 1 from axis where coordinate_system_auth_name = 'EPSG' and axis.coordinate_system_code = grid.coordinate_system_code
                   and upper(abbrev) = 'X' and orientation in ('north', 'south'))
    from projected_crs grid
    join usage on object_table_name = 'projected_crs' and object_auth_name = 'EPSG' and object_code = grid.code
    join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
    where grid.auth_name = 'EPSG' and west_lon is not null
    group by grid.code order by cast(grid.code as integer)""")

regions = collections.defaultdict(list)
for code, west, south, east, north, x_is_north in grids:
    box = (math.floor(west * 10), math.floor(south * 10), math.ceil(east * 10), math.ceil(north * 10))
    regions[box].append(f"{code}{'*' if x_is_north else ''}")

print(f"# Where each map grid is used, after the EPSG Geodetic Parameter Dataset {version} of the IOGP. Made by config/grid-regions.py.")
print("# West, south, east and north in tenths of a degree, then the grids' codes. A star marks a grid whose X is the northing.")
for box, codes in regions.items():
    print(*box, *codes)
