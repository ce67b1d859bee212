"""The data source with the real command, called as Spark calls it."""

import gzip
import shutil
import zipfile
from collections import Counter

import pyarrow as pa
import pytest
from pyspark.sql.types import DecimalType, LongType, StringType, StructType
from support import (
    ACCOUNTS,
    EXAMPLES,
    ORDERS,
    Job,
    accounts,
    complex_element,
    order,
    orders,
    schema_of,
    source_of,
    write,
)

from dfdl_spark import DfdlError


def test_ranges_of_quoted_text_on_another_file_system(tmp_path):
    file = write(tmp_path / "orders", orders(range(100)))
    job = Job(f"fsspec+local://{file}", **ORDERS, splitSize="1k", select="/orders/order/id")
    assert len(job.partitions) == 3
    assert job.rows() == [{"id": number} for number in range(100)]


def test_fixed_records_in_more_data_than_a_pipe_holds(tmp_path):
    job = Job(write(tmp_path / "accounts", accounts(50_000)), **ACCOUNTS, splitSize="1100k")
    assert len(job.partitions) == 3
    assert job.column("number") == list(range(50_000))


def test_compressed_files(tmp_path, caplog):
    data = orders(range(50))
    write(tmp_path / "a.gz", gzip.compress(data[:100]) + gzip.compress(data[100:]))
    write(tmp_path / "b.zst", pa.compress(orders([50]), "zstd", asbytes=True))
    write(tmp_path / "empty.gz", gzip.compress(b""))
    job = Job(tmp_path, **ORDERS, splitSize=100)
    assert job.column("id") == list(range(51))
    assert "a.gz is one partition: compressed data cannot be split" in caplog.text


def test_compressed_data_that_breaks_off(tmp_path):
    file = write(tmp_path / "a", gzip.compress(accounts(40_000))[:-4])
    with pytest.raises(DfdlError, match="/a: cannot read the data"):
        Job(file, **ACCOUNTS, compression="gzip", mode="PERMISSIVE").rows()


def test_a_file_that_changes(tmp_path):
    job = Job(write(tmp_path / "a", accounts(3)), **ACCOUNTS)
    write(tmp_path / "a", accounts(2))
    with pytest.raises(DfdlError, match="it has 128 bytes, and had 192"):
        job.rows()


def test_data_that_cannot_be_split(tmp_path, caplog):
    first = '<xs:element name="first" type="xs:int" dfdl:inputValueCalc="{ /r/row[1]/n }"/>'
    row = complex_element("row", f'<xs:element name="n" type="xs:int" dfdl:terminator=";"/>{first}', 'maxOccurs="9"')
    schema = write(tmp_path / "s.xsd", schema_of(complex_element("r", row)))
    job = Job(write(tmp_path / "data", "7;8;9;"), dfdlSchema=schema, records="/r/row", splitSize=2)
    assert (len(job.partitions), job.column("first")) == (1, [7, 7, 7])
    assert "cannot be split" in caplog.text
    assert "/r/row[1]/n" in caplog.text


def test_the_schema_travels(tmp_path):
    home = tmp_path / "home"

    def part(name, *locations):
        includes = "".join(f'<xs:include schemaLocation="{each}"/>' for each in locations)
        return schema_of(f'<xs:element name="{name}" type="xs:int" dfdl:terminator=";"/>', includes)

    write(home / "beside.xsd", part("a"))
    (home / "link.xsd").symlink_to("beside.xsd")
    write(home / "far/absolute.xsd", part("b"))
    write(home / "folder/x/found.xsd", part("c"))
    with zipfile.ZipFile(home / "folder/parts.jar", "w") as jar:
        jar.writestr("y/packed.xsd", part("d"))
    locations = ["../beside.xsd", "../link.xsd", home / "far/absolute.xsd", "x/found.xsd", "/y/packed.xsd"]
    includes = "".join(f'<xs:include schemaLocation="{each}"/>' for each in locations)
    content = "".join(f'<xs:element ref="{name}"/>' for name in "abcd")
    content += '<xs:element name="v" type="xs:int" dfdl:inputValueCalc="{ $v }"/>'
    variable = '<dfdl:defineVariable name="v" type="xs:int" external="true"/>'
    body = '<xs:element name="other" type="xs:int"/>' + complex_element("r", content)
    schema = write(home / "main/s.xsd", schema_of(body, includes, variable))

    options = {"includePaths": home / "folder", "root": "r", "stream": True, "variables": {"v": 9}, "splitSize": 8}
    job = Job(write(tmp_path / "data", "1;2;3;4;5;6;7;8;" * 3), dfdlSchema=schema, **options)
    shutil.rmtree(home)
    assert len(job.partitions) > 1
    assert [list(row.values()) for row in job.rows()] == [[1, 2, 3, 4, 9], [5, 6, 7, 8, 9]] * 3


def test_a_schema_in_a_jar(tmp_path):
    with zipfile.ZipFile(tmp_path / "orders.jar", "w") as jar:
        jar.write(ORDERS["dfdlSchema"], "com/shop/orders.xsd")
    options = {**ORDERS, "dfdlSchema": "com/shop/orders.xsd", "includePaths": [str(tmp_path / "orders.jar")]}
    job = Job(write(tmp_path / "data", orders([1, 2])), **options)
    (tmp_path / "orders.jar").unlink()
    assert job.column("id") == [1, 2]


def test_records_that_do_not_repeat_by_themselves(tmp_path):
    cancel = b"\0\x14C" + bytes(19) + b"\7"
    unknown = b"\0\2?xx"
    options = {"dfdlSchema": EXAMPLES / "feed/feed.dfdl.xsd", "records": "/feed/message/body/cancel"}
    job = Job(write(tmp_path / "a", (cancel * 9 + unknown) * 3), **options, mode="PERMISSIVE", splitSize=200)
    assert len(job.partitions) > 1
    assert job.columns["orderId"].dataType == DecimalType(20, 0)
    assert Counter((row["quantity"], row["_corrupt_record"]) for row in job.rows()) == {
        (7, None): 27,
        (None, unknown): 3,
    }


def test_a_bad_schema(tmp_path):
    schema = write(tmp_path / "s.xsd", schema_of('<xs:element name="r" type="xs:none"/>'))
    with pytest.raises(DfdlError, match=f"schema definition error: {schema}:"):
        source_of("data", dfdlSchema=schema, stream=True).schema()


def test_bad_records_fail_by_default(tmp_path):
    file = write(tmp_path / "a", orders(range(4), bad=[3]))
    with pytest.raises(
        DfdlError, match=r"(?s)/a: dfdl parse ended with status 1.*/orders/order\[4\]/quantity"
    ) as error:
        Job(file, **ORDERS).rows()
    assert f" {ORDERS['dfdlSchema']}:" in str(error.value)


def test_bad_records_go_to_a_column(tmp_path):
    bad = range(1, 3000, 2)
    data = orders(range(3000), bad)
    file = write(tmp_path / "a", data)
    job = Job(file, **ORDERS, splitSize="40k", mode="PERMISSIVE", columnNameOfCorruptRecord="bad")
    rows = job.rows()
    rejects = [row for row in rows if row["bad"] is not None]
    assert len(job.partitions) == 3
    assert [row["id"] for row in rows if row["bad"] is None] == list(range(0, 3000, 2))
    assert [(row["id"], row["bad"]) for row in rejects] == [(None, order(number, "many")) for number in bad]
    assert rejects[-1]["bad_reason"].startswith(f"{file}, byte {len(data) - len(order(2999, 'many'))}: ")
    assert "/orders/order[3000]/quantity" in rejects[-1]["bad_reason"]


def test_an_error_that_is_no_bad_record_fails_in_either_mode(tmp_path):
    with pytest.raises(DfdlError, match="ended with status 1"):
        Job(write(tmp_path / "a", b"no header\n" + order(1)), **ORDERS, mode="PERMISSIVE").rows()


def test_validation(tmp_path):
    small = '<xs:simpleType><xs:restriction base="xs:int"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType>'
    schema = write(tmp_path / "s.xsd", schema_of(f'<xs:element name="n" dfdl:terminator=";">{small}</xs:element>'))
    file, options = write(tmp_path / "a", "1;7;"), {"dfdlSchema": schema, "stream": True, "validate": True}
    with pytest.raises(DfdlError, match="maxInclusive"):
        Job(file, **options).rows()
    rows = Job(file, **options, mode="PERMISSIVE").rows()
    assert [(row["n"], row["_corrupt_record"]) for row in rows] == [(1, None), (7, None), (None, b"")]
    assert "maxInclusive" in rows[2]["_corrupt_record_reason"]


def test_a_schema_of_the_users_own(tmp_path):
    file = write(tmp_path / "a", orders([1]))
    columns = StructType().add("city", StringType()).add("id", LongType())
    assert Job(file, columns, **ORDERS).rows() == [{"city": "Oslo", "id": 1}]
    source = source_of(file, **ORDERS, mode="PERMISSIVE")
    for wrong, message in [
        (columns, "needs the column _corrupt_record"),
        (StructType().add("id", StringType()), "id is of type bigint"),
        (StructType().add("id", LongType(), nullable=False), "can hold null"),
        (StructType().add("town", StringType()), "no column town"),
    ]:
        with pytest.raises(ValueError, match=message):
            source.reader(wrong)
    with pytest.raises(ValueError, match="Choose another"):
        source_of(file, **ORDERS, mode="PERMISSIVE", columnNameOfCorruptRecord="ID").schema()
