"""Spark itself, with two executors in JVMs of their own, on 127.0.0.1."""

import json
import os
import shutil
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyspark
import pytest
from pyspark.sql import SparkSession, functions
from support import ACCOUNTS, ORDERS, accounts, order, orders, wrap_command, write

from dfdl_spark import DfdlDataSource

# Once there is a file `fail`, the next parse gives some of its batches and is killed. Each notes its executor's folder.
FAILING_ONCE = """
home=$(dirname "$0")
pwd >> "$home/parses"
if rm "$home/fail" 2>/dev/null; then "$real" "$@" | head -c 1500000; kill -9 $$; fi
exec "$real" "$@"
"""


@pytest.fixture(scope="module")
def wrapper(tmp_path_factory):
    return tmp_path_factory.mktemp("bin")


@pytest.fixture(scope="module")
def spark(wrapper, tmp_path_factory):
    # Executors work in a folder below Spark's home, so this run has a home of its own.
    home = tmp_path_factory.mktemp("spark")
    for part in Path(pyspark.__file__).parent.iterdir():
        (home / part.name).symlink_to(part)
    flags = f"{os.environ['JVM_FLAGS']} -Djava.io.tmpdir={home}"
    variables = {
        "PATH": wrap_command(wrapper, FAILING_ONCE),
        "PYSPARK_PYTHON": sys.executable,
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_SCALA_VERSION": "2.13",
    }
    settings = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.extraJavaOptions": flags,
        "spark.executor.extraJavaOptions": flags,
        "spark.master.rest.enabled": "false",
        "spark.ui.enabled": "false",
        "spark.sql.session.timeZone": "UTC",
        "spark.sql.shuffle.partitions": "1",
        # No job starts before both executors have, however slow the machine.
        "spark.cores.max": "2",
        "spark.scheduler.minRegisteredResourcesRatio": "1",
        "spark.scheduler.maxRegisteredResourcesWaitingTime": "600s",
        "spark.network.timeout": "600s",
        "spark.python.authenticate.socketTimeout": "600s",
    }
    with pytest.MonkeyPatch.context() as patch:
        for name, value in variables.items():
            patch.setenv(name, value)
        with SparkSession.builder.config(map=settings).getOrCreate() as session:
            session.dataSource.register(DfdlDataSource)
            yield session


def command_output(*arguments):
    return subprocess.run(["dfdl", "parse", *arguments], check=True, stdout=subprocess.PIPE).stdout


def test_counts_and_sums_with_a_retry(spark, wrapper, tmp_path):
    file = write(tmp_path / "accounts", accounts(120_001))
    lines = command_output("-s", ACCOUNTS["dfdlSchema"], "--records", ACCOUNTS["records"], "-I", "ndjson", file)
    records = [json.loads(line, parse_float=Decimal) for line in lines.splitlines()]

    schema = shutil.copy(ACCOUNTS["dfdlSchema"], tmp_path)
    frame = (
        spark.read.format("dfdl")
        .options(dfdlSchema=schema, records=ACCOUNTS["records"], splitSize="2M")
        .load(str(file))
    )
    os.remove(schema)
    write(wrapper / "parses", "")
    write(wrapper / "fail", "")
    sums = [functions.sum(column) for column in ("number", "balance", frame.monthTotal[2])]
    [totals] = frame.agg(functions.count("*"), *sums).collect()

    assert tuple(totals) == (
        len(records),
        sum(each["number"] for each in records),
        sum(each["balance"] for each in records),
        sum(each["monthTotal"][2] for each in records),
    )
    parses = (wrapper / "parses").read_text().splitlines()
    assert len(parses) == 5, "four partitions and one retry"
    assert len(set(parses)) == 2, "both executors"


@pytest.mark.parametrize("name", ["everyType", "nested"])
def test_every_type_arrives_whole(spark, name):
    schema, data = (f"{os.environ['TABLE_FORMATS']}/{name}.{extension}" for extension in ("xsd", "bin"))
    table = command_output("-s", schema, "--stream", "-I", "arrow", "--column-types", "spark", data)
    frame = spark.read.format("dfdl").options(dfdlSchema=schema, stream=True).load(data)
    # As text, NaN equals itself, and -0.0 differs from 0.0.
    assert str(frame.toArrow().to_pylist()) == str(pa.ipc.open_stream(table).read_all().to_pylist())


def test_bad_records_in_a_list_of_paths(spark, tmp_path):
    write(tmp_path / "folder/a.csv", orders([1, 2], bad=[2]))
    write(tmp_path / "folder/_SUCCESS", "not data")
    write(tmp_path / "b.csv", orders([3]))
    paths = [str(tmp_path / "folder"), f"file://{tmp_path}/*.csv"]
    rows = spark.read.format("dfdl").options(**ORDERS, mode="PERMISSIVE").load(paths).collect()
    assert [(row.id, row["_corrupt_record"]) for row in rows] == [(1, None), (None, order(2, "many")), (3, None)]
    with pytest.raises(Exception, match=r"(?s)a\.csv: dfdl parse ended with status 1.*/orders/order\[2\]/quantity"):
        spark.read.format("dfdl").options(**ORDERS).load(paths[0]).collect()


def test_no_data(spark, tmp_path):
    assert spark.read.format("dfdl").options(**ORDERS).load(str(write(tmp_path / "empty", ""))).collect() == []
