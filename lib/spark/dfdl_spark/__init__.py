"""A Spark data source for files that a DFDL schema describes. docs/spark.md is its manual."""

import sys

from pyspark import cloudpickle

from .command import DfdlError
from .source import DfdlDataSource

__all__ = ["DfdlDataSource", "DfdlError"]

# The code goes to the executors with each job, so they need not have this package.
cloudpickle.register_pickle_by_value(sys.modules[__name__])  # type: ignore[no-untyped-call]
