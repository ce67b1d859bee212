"""The columns of the DataFrame, and batches that have just those."""

import inspect
import json

import pyarrow as pa
from pyspark.sql.pandas.types import to_arrow_schema
from pyspark.sql.types import StructType

from .command import output_of
from .options import Options
from .problems import problem_fields
from .schema_files import SchemaFiles


def read_columns(options: Options, schema: SchemaFiles) -> StructType:
    with schema.laid_out() as schema_flags:
        flags = [*schema_flags, *options.schema_flags, *options.record_flags, *options.select_flags]
        columns = StructType.fromJson(json.loads(output_of(["columns", *flags, "--format=spark"])))
    if options.corrupt_column is None:
        return columns
    added = problem_fields(options.corrupt_column)
    for field in added:
        if field.name.lower() in map(str.lower, columns.names):
            raise ValueError(f"The records have a column {field.name}. Choose another columnNameOfCorruptRecord.")
    return StructType(columns.fields + added)


def check_columns(wanted: StructType, columns: StructType, options: Options) -> None:
    """A user's own schema may leave columns out, or change their order."""
    types = {field.name: field.dataType for field in columns}
    for field in wanted:
        if field.name not in types:
            raise ValueError(f"The records have no column {field.name}. They have {', '.join(types)}.")
        if field.dataType != types[field.name] or not field.nullable:
            kind = types[field.name].simpleString()
            raise ValueError(f"The column {field.name} is of type {kind}, and can hold null. Cast it after loading.")
    if options.corrupt_column is not None and options.corrupt_column not in wanted.names:
        raise ValueError(f"In the mode PERMISSIVE, the schema needs the column {options.corrupt_column}.")


def arrow_schema(columns: StructType) -> pa.Schema:
    """What Spark demands of a batch. The first releases of Spark 4 take no time zone, and mean UTC."""
    takes_zone = "timezone" in inspect.signature(to_arrow_schema).parameters
    return to_arrow_schema(columns, timezone="UTC") if takes_zone else to_arrow_schema(columns)


def fitted(batch: pa.RecordBatch, schema: pa.Schema) -> pa.RecordBatch:
    """With the columns of `schema`. Those that the batch lacks are null."""
    names = set(batch.schema.names)
    arrays = [batch[field.name] if field.name in names else pa.nulls(batch.num_rows, field.type) for field in schema]
    return pa.RecordBatch.from_arrays(arrays, schema=schema)
