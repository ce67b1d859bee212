"""Cuts files into partitions, with `dfdl split`."""

import json
import logging
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from pyspark.sql.datasource import InputPartition

from .command import USAGE, Chunks, DfdlError, running
from .data_files import DataFile
from .options import Options
from .schema_files import SchemaFiles, as_on_driver

#: How far past the end of its range a parser can look, as when the command reads the file itself.
_LOOK_AHEAD = 2**20


@dataclass
class Partition(InputPartition):
    file: DataFile
    #: A line of `dfdl split`, or None for the whole file.
    range: str | None = None

    def _bounds(self) -> tuple[int, int]:
        bounds = {"start": 0, "end": self.file.size} if self.range is None else json.loads(self.range)
        return bounds["start"], bounds["end"]

    def chunks(self) -> Chunks:
        start, end = self._bounds()
        return self.file.chunks(start, end + _LOOK_AHEAD)

    def __str__(self) -> str:
        start, end = self._bounds()
        return self.file.path if self.range is None else f"{self.file.path}, bytes {start} to {end}"


def _whole(file: DataFile, reason: str) -> list[Partition]:
    logging.getLogger(__package__).warning("%s is one partition: %s", file.path, reason)
    return [Partition(file)]


def _split(file: DataFile, options: Options, schema_flags: list[str]) -> list[Partition]:
    if file.size <= options.split_size:
        return [Partition(file)]
    if file.codec is not None:
        return _whole(file, "compressed data cannot be split")
    arguments = ["split", *schema_flags, *options.schema_flags, *options.record_flags, *options.data_flags]
    arguments += [f"--split-size={options.split_size}", f"--data-size={file.size}"]
    if options.corrupt_column is not None:
        arguments.append("--recover" if options.recover is None else f"--recover={options.recover}")
    with running(arguments, file.chunks()) as child:
        ranges = child.output.read().decode().splitlines()
        status = child.wait()
        if status == USAGE and "cannot be split" in child.messages():
            return _whole(file, as_on_driver(child.messages()))
        if status != 0 or not ranges or not json.loads(ranges[-1])["isLast"]:
            raise child.failure()
    return [Partition(file, each) for each in ranges]


def plan_partitions(files: list[DataFile], options: Options, schema: SchemaFiles) -> list[Partition]:
    with schema.laid_out() as schema_flags, ThreadPoolExecutor(os.cpu_count()) as pool:

        def split(file: DataFile) -> list[Partition]:
            try:
                return _split(file, options, schema_flags)
            except DfdlError as error:
                raise DfdlError(f"{file.path}: {error}") from error.__cause__

        return [partition for partitions in pool.map(split, files) for partition in partitions]
