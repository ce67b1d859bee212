"""The rows for bad records, from the files that `dfdl parse` wrote for `--report` and `--rejects`."""

import json
from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
from pyspark.sql.types import BinaryType, StringType, StructField

from .schema_files import as_on_driver

#: A batch ends once it has this many bytes.
_BATCH_BYTES = 2**22


def problem_fields(corrupt_column: str) -> list[StructField]:
    return [StructField(corrupt_column, BinaryType()), StructField(f"{corrupt_column}_reason", StringType())]


def first_problem(report: Path) -> str:
    with report.open("rb") as lines:
        return _message_of(json.loads(lines.readline()))


def _message_of(problem: dict[str, str]) -> str:
    # Data that a message quotes may hold half of a surrogate pair, which UTF-8 cannot.
    return as_on_driver(problem["message"]).encode(errors="backslashreplace").decode()


def batches_of_problems(file: str, report: Path, rejects: Path, corrupt_column: str) -> Iterator[pa.RecordBatch]:
    """A validation error or a recoverable error skips nothing, so its row has no bytes."""
    names = [field.name for field in problem_fields(corrupt_column)]
    with report.open("rb") as lines, rejects.open("rb") as skipped:
        while lines.peek(1):
            records: list[bytes] = []
            reasons: list[str] = []
            size = 0
            while size < _BATCH_BYTES and (line := lines.readline()):
                problem = json.loads(line)
                place = f"{file}, byte {problem['offset']}" if problem["kind"] == "reject" else file
                records.append(skipped.read(problem.get("length", 0)))
                reasons.append(f"{place}: {_message_of(problem)}")
                size += len(records[-1]) + len(line)
            yield pa.RecordBatch.from_arrays([pa.array(records, pa.binary()), pa.array(reasons, pa.string())], names)
