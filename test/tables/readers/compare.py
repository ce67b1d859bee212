"""Reads the tables that run.js wrote in a folder, and compares each value with that of the plain record."""

import json
import math
import struct
import sys
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

database = duckdb.connect()
database.execute("SET TimeZone = 'UTC'")


def same_float(found: float, expected: float) -> bool:
    return struct.pack("d", found) == struct.pack("d", expected) or (math.isnan(found) and math.isnan(expected))


def same_text(found: str, expected: Any) -> bool:
    """Text may stand for a value of any type."""
    if isinstance(expected, bool):
        return found == str(expected).lower()
    if isinstance(expected, dict):
        text, number = found.replace("INF", "Infinity"), expected["#"]
        return text == number or Decimal(text) == Decimal(number)
    return found == expected


def same_scalar(kind: str, found: Any, expected: Any) -> bool:
    if kind == "string":
        return isinstance(found, str) and same_text(found, expected)
    if kind == "boolean":
        return found is (expected is not False)
    text = expected["#"] if isinstance(expected, dict) else expected
    if kind.startswith("float"):
        return same_float(found, float(text))
    if "int" in kind:
        return type(found) is int and found == int(text)
    convert: Callable[[str], Any] = {
        "decimal": Decimal,
        "binary": bytes.fromhex,
        "date": lambda text: date.fromisoformat(text.removesuffix("+00:00")),
        "time": lambda text: time.fromisoformat(text.removesuffix("+00:00")),
        "timestamp": datetime.fromisoformat,
        "localTimestamp": datetime.fromisoformat,
    }[kind]
    return type(found) is type(convert(text)) and found == convert(text)


def compare(column: dict[str, Any], found: Any, expected: Any, path: str) -> int:
    """Gives the number of values that it compared."""
    kind = column["type"]
    if expected is None or found is None:
        assert found is None and expected is None, f"{path}: {found!r} for {expected!r}"
        return 1
    if kind == "struct":
        names = [member["name"] for member in column["columns"]]
        assert set(expected) <= set(names), f"{path}: no column for some of {list(expected)}"
        members = zip(column["columns"], found.values(), strict=True)
        return sum(compare(each, value, expected.get(each["name"]), f"{path}/{each['name']}") for each, value in members)
    if kind == "list":
        items = expected if isinstance(expected, list) else [expected]
        assert len(found) == len(items), f"{path}: {len(found)} items for {len(items)}"
        return sum(compare(column["item"], *pair, f"{path}[{at}]") for at, pair in enumerate(zip(found, items)))
    assert same_scalar(kind, found, expected), f"{path}: {found!r} for {expected!r}"
    return 1


def compare_text(column: dict[str, Any], found: Any, expected: Any, path: str) -> int:
    """For a cell of CSV, or a part of the JSON in one, whose numbers were left as text."""
    kind = column["type"]
    if found is None:
        # JSON has no key for an empty list.
        assert expected is None or (expected == [] and "/" in path), f"{path}: null for {expected!r}"
        return 1
    if kind == "struct":
        members = [(each, each["name"]) for each in column["columns"]]
        return sum(compare_text(each, found.get(key), expected.get(key), f"{path}/{key}") for each, key in members)
    if kind == "list":
        return sum(compare_text(column["item"], *pair, path) for pair in zip(found, expected, strict=True))
    if kind.startswith("float"):
        number = struct.unpack("f", struct.pack("f", float(found)))[0] if kind == "float32" else float(found)
        return compare(column, number, expected, path)
    assert found == expected or same_text(found, True if expected == {} else expected), f"{path}: {found!r}"
    return 1


def compare_cells(columns: list[dict[str, Any]], row: dict[str, Any], expected: Any, prefix: str = "") -> int:
    count = 0
    for column in columns:
        name, value = prefix + column["name"], (expected or {}).get(column["name"])
        if column["type"] == "struct":
            count += compare_cells(column["columns"], row, value, f"{name}.")
            continue
        is_lone_null = len(row) == 1 and row[name] == "" and value is None
        cell = None if is_lone_null else row[name]
        if cell and column["type"] == "list":
            cell = json.loads(cell, parse_int=str, parse_float=str)
        count += compare_text(column, cell, value, name)
    return count


def arrow_stream(file: str) -> pa.Table:
    table = pa.ipc.open_stream(file).read_all()
    table.validate(full=True)
    return table


def duckdb_arrow(file: str) -> pa.Table:
    return database.from_arrow(pa.ipc.open_stream(file)).to_arrow_table()


def pyarrow_csv(file: str) -> pa.Table:
    names = Path(file).read_bytes().partition(b"\n")[0].decode().split(",")
    converting = pyarrow.csv.ConvertOptions(
        column_types=dict.fromkeys(names, pa.string()),
        null_values=[""],
        strings_can_be_null=True,
        quoted_strings_can_be_null=False,
    )
    parsing = pyarrow.csv.ParseOptions(newlines_in_values=True)
    return pyarrow.csv.read_csv(file, parse_options=parsing, convert_options=converting)


def duckdb_csv(file: str) -> pa.Table:
    dialect = {"header": True, "sep": ",", "quotechar": '"', "escapechar": '"'}
    return database.read_csv(file, all_varchar=True, allow_quoted_nulls=False, **dialect).to_arrow_table()


readers: list[tuple[str, str, Callable[[str], pa.Table]]] = [
    ("pyarrow", "arrow", arrow_stream),
    ("pyarrow", "parquet", pyarrow.parquet.read_table),
    ("pyarrow", "csv", pyarrow_csv),
    ("DuckDB", "arrow", duckdb_arrow),
    ("DuckDB", "parquet", lambda file: database.read_parquet(file).to_arrow_table()),
    ("DuckDB", "csv", duckdb_csv),
]


def compare_table(form: str, table: pa.Table, columns: list[dict[str, Any]], records: list[Any]) -> int:
    assert table.num_rows == len(records), f"{table.num_rows} rows for {len(records)}"
    count = 0
    for at, (row, record) in enumerate(zip(table.to_pylist(), records)):
        is_own_column = len(columns) == 1 and columns[0]["name"] == "root"
        members = {"root": record} if is_own_column else record or {}
        if form == "csv":
            count += compare_cells(columns, row, members)
        else:
            count += compare({"type": "struct", "columns": columns}, row, members, f"row {at + 1}")
    return count


def is_refused(read: Callable[[str], pa.Table], file: Path) -> bool:
    try:
        read(str(file))
    except (pa.ArrowException, duckdb.Error, OSError):
        return True
    return False


def main(folder: Path) -> int:
    cases = json.loads((folder / "cases").read_text())
    failures, values = [], 0
    for case in cases:
        records = json.loads((folder / f"{case['name']}.json").read_text())
        for reader, form, read in readers:
            try:
                values += compare_table(form, read(str(folder / f"{case['name']}.{form}")), case["columns"], records)
            except Exception as error:
                failures.append(f"{case['name']}.{form} in {reader}: {error!r:.300}")
    for reader, form, read in [*readers, ("DuckDB by its defaults", "csv", lambda f: database.read_csv(f).fetchall())]:
        taken = [file.name for file in folder.glob(f"failed-*.{form}") if not is_refused(read, file)]
        failures += [f"{name} in {reader}: it was taken for whole" for name in taken]
    print(*failures, sep="\n")
    print("Compared:", ", ".join(case["name"] for case in cases if not case["name"].startswith("seed")), "and the seeds")
    print(f"{len(cases)} tables, {values} values, {len(failures)} failures")
    return 1 if failures or values == 0 else 0


sys.exit(main(Path(sys.argv[1])))
