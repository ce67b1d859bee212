"""What the tests share: data, and a way to read it as Spark does, but with no JVM."""

import os
import pickle
import shutil
from pathlib import Path

import pyarrow as pa
from pyspark import cloudpickle
from pyspark.sql.datasource import CaseInsensitiveDict

from dfdl_spark import DfdlDataSource

EXAMPLES = Path(__file__).parents[2] / "docs/examples"
ACCOUNTS = {"dfdlSchema": str(EXAMPLES / "ebcdic/accounts.dfdl.xsd"), "records": "/accounts/account"}
ORDERS = {"dfdlSchema": str(EXAMPLES / "csv/orders.dfdl.xsd"), "records": "/orders/order"}


def accounts(count):
    """Records of the EBCDIC example, each with a number and a balance of its own."""
    model = (EXAMPLES / "ebcdic/accounts.bin").read_bytes()[:64]

    def account(number):
        balance = f"{number * 7919 * 104729 % 10**11:011}{'d' if number % 5 == 0 else 'c'}"
        return f"{number:08}".encode("cp037") + model[8:44] + bytes.fromhex(balance) + model[50:]

    return b"".join(map(account, range(count)))


def order(number, quantity="1"):
    return f'{number},"A, B\nand C",Oslo,{quantity},2.50,\n'.encode()


def orders(numbers, bad=()):
    lines = (order(number, "many" if number in bad else "1") for number in numbers)
    return b"id,customer,city,quantity,price,note\n" + b"".join(lines)


def write(file, content):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content.encode() if isinstance(content, str) else content)
    return file


def schema_of(body, includes="", annotations=""):
    return f"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
      <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>{includes}
      <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
        <dfdl:format ref="GeneralFormat" lengthKind="delimited" textNumberPattern="0"/>{annotations}
      </xs:appinfo></xs:annotation>{body}</xs:schema>"""


def complex_element(name, content, attributes=""):
    group = f"<xs:complexType><xs:sequence>{content}</xs:sequence></xs:complexType>"
    return f'<xs:element name="{name}" {attributes}>{group}</xs:element>'


def wrap_command(folder, script):
    """Gives a PATH on which `dfdl parse` is this shell script, where $real is the command itself."""
    real = f'real="{shutil.which("dfdl")}"'
    write(folder / "dfdl", f'#!/bin/sh\n{real}\n[ "$1" = parse ] || exec "$real" "$@"\n{script}\n').chmod(0o755)
    return f"{folder}{os.pathsep}{os.environ['PATH']}"


def sent(value):
    return pickle.loads(cloudpickle.dumps(value))


def source_of(path, **options):
    return DfdlDataSource(CaseInsensitiveDict({name: str(value) for name, value in {"path": path, **options}.items()}))


class Job:
    def __init__(self, path, columns=None, **options):
        source = source_of(path, **options)
        self.columns = columns or source.schema()
        reader = sent(source).reader(self.columns)
        self.partitions = sent(reader.partitions())
        self.reader = sent(reader)

    def rows(self):
        batches = [batch for partition in self.partitions for batch in self.reader.read(partition)]
        return pa.Table.from_batches(batches).to_pylist() if batches else []

    def column(self, name):
        return [row[name] for row in self.rows()]
