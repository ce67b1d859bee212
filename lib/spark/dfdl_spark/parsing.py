"""Parses one partition, with `dfdl parse`."""

import io
import logging
import tempfile
from collections.abc import Generator, Iterator
from contextlib import closing
from pathlib import Path
from typing import IO

import pyarrow as pa

from .command import BAD_DATA, Child, DfdlError, running
from .options import Options
from .partitions import Partition
from .problems import batches_of_problems, first_problem
from .schema_files import as_on_driver


class _WholeReads(io.RawIOBase):
    """pyarrow takes a stream that stops between two batches for a whole one. Through this, it needs the end mark."""

    def __init__(self, pipe: IO[bytes]) -> None:
        self._pipe = pipe

    def readable(self) -> bool:
        return True

    def read(self, size: int = -1) -> bytes:
        data = self._pipe.read(size)
        if len(data) < size:
            raise EOFError
        return data


def _batches(child: Child) -> Iterator[pa.RecordBatch]:
    try:
        for batch in pa.ipc.open_stream(_WholeReads(child.output)):
            child.check_input()
            yield batch
    except (EOFError, OSError, pa.ArrowInvalid) as error:
        raise child.failure() from error


def _is_empty(partition: Partition) -> bool:
    """Empty files are not listed, but a compressed one shows it only now."""
    if partition.file.codec is None:
        return False
    try:
        with closing(partition.chunks()) as chunks:
            return next(chunks, None) is None
    except OSError as error:
        raise DfdlError(f"cannot read the data: {error}") from error


def parse(partition: Partition, options: Options, schema_flags: list[str]) -> Generator[pa.RecordBatch, None, None]:
    """Gives the rows of the good records, and then those of the bad ones."""
    if _is_empty(partition):
        return
    with tempfile.TemporaryDirectory(prefix="dfdl-task-") as folder:
        report, rejects, range_file = (Path(folder, name) for name in ("report", "rejects", "range"))
        report.touch()
        rejects.touch()
        arguments = ["parse", *schema_flags, *options.schema_flags, *options.record_flags, *options.select_flags]
        arguments += [*options.data_flags, "--infoset-type=arrow", "--column-types=spark", f"--report={report}"]
        if partition.range is not None:
            range_file.write_text(partition.range, encoding="utf-8")
            arguments.append(f"--range={range_file}")
        if options.corrupt_column is not None:
            arguments.append(f"--rejects={rejects}")
        if options.recover is not None:
            arguments.append(f"--recover={options.recover}")
        with running(arguments, partition.chunks()) as child:
            yield from _batches(child)
            status = child.wait()
            has_problems = report.stat().st_size > 0
            if status != (BAD_DATA if has_problems else 0):
                raise child.failure()
            if messages := child.messages():
                logging.getLogger(__package__).warning("%s: %s", partition, as_on_driver(messages))
        if options.corrupt_column is not None:
            yield from batches_of_problems(partition.file.path, report, rejects, options.corrupt_column)
        elif has_problems:
            raise DfdlError(first_problem(report))
