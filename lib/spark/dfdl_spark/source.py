"""The classes that Spark calls."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace

import pyarrow as pa
from pyspark.sql.datasource import DataSource, DataSourceReader, InputPartition
from pyspark.sql.types import StructType

from .columns import arrow_schema, check_columns, fitted, read_columns
from .command import DfdlError
from .listing import list_files
from .options import Options, read_options
from .parsing import parse
from .partitions import Partition, plan_partitions
from .schema_files import SchemaFiles, read_schema_files


@dataclass
class DfdlReader(DataSourceReader):
    """It is made on the driver, and a copy goes to each task."""

    options: Options
    schema_files: SchemaFiles
    columns: StructType

    def partitions(self) -> list[Partition]:
        return plan_partitions(list_files(self.options), self.options, self.schema_files)

    def read(self, partition: InputPartition) -> Iterator[pa.RecordBatch]:
        # Where there are no partitions, Spark makes one of its own.
        if not isinstance(partition, Partition):
            return
        schema = arrow_schema(self.columns)
        try:
            with self.schema_files.laid_out() as flags, closing(parse(partition, self.options, flags)) as batches:
                for batch in batches:
                    yield fitted(batch, schema)
        except DfdlError as error:
            raise DfdlError(f"{partition}: {error}") from error.__cause__


class DfdlDataSource(DataSource):
    """The format "dfdl", once it is given to `spark.dataSource.register`."""

    #: Spark keeps this object from `load` on, so the schema's files are read once for a DataFrame.
    _reader: DfdlReader | None = None

    @classmethod
    def name(cls) -> str:
        return "dfdl"

    def schema(self) -> StructType:
        return self._reader_of_all_columns().columns

    def reader(self, schema: StructType) -> DfdlReader:
        reader = self._reader_of_all_columns()
        check_columns(schema, reader.columns, reader.options)
        return replace(reader, columns=schema)

    def _reader_of_all_columns(self) -> DfdlReader:
        if self._reader is None:
            options = read_options(self.options)
            schema_files = read_schema_files(options)
            self._reader = DfdlReader(options, schema_files, read_columns(options, schema_files))
        return self._reader
