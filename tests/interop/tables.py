"""Arrow and Parquet through pyarrow, Polars, pandas and DuckDB.

Usage: tables.py filter TOOL INPUT OUTPUT     (keeps the records whose record_id is even)
       tables.py subjects INPUT.mrc           (prints how often each 650 $a occurs, by pymarc)
"""

import collections
import json
import sys

import duckdb
import pandas
import polars
import pyarrow.compute
import pyarrow.feather
import pyarrow.ipc
import pyarrow.parquet
import pymarc


def with_pyarrow(source, target):
    if source.endswith(".parquet"):
        table = pyarrow.parquet.read_table(source)
    else:
        table = (pyarrow.ipc.open_stream if source.endswith("s") else pyarrow.ipc.open_file)(
            source
        ).read_all()
    table.validate(full=True)
    table = table.filter(pyarrow.compute.equal(pyarrow.compute.bit_wise_and(table["record_id"], 1), 0))
    if target.endswith(".parquet"):
        pyarrow.parquet.write_table(table, target, row_group_size=1000)
    else:
        pyarrow.feather.write_feather(table, target, compression="lz4" if target.endswith("s") else "zstd")


def with_polars(source, target):
    kind = {"parquet": "parquet", "arrow": "ipc", "arrows": "ipc_stream"}[source.rsplit(".")[-1]]
    frame = getattr(polars, f"read_{kind}")(source).filter(polars.col("record_id") % 2 == 0)
    if "field_tag" in frame.columns:
        frame = frame.with_columns(polars.col("field_tag").cast(polars.Categorical))
    getattr(frame, f"write_{kind}")(target)


def with_pandas(source, target):
    frame = pandas.read_parquet(source)
    frame[frame.record_id % 2 == 0].to_parquet(target)


def with_duckdb(source, target):
    duckdb.read_parquet(source).filter("record_id % 2 = 0").write_parquet(target)


def subjects(source):
    with open(source, "rb") as file:
        fields = (field for record in pymarc.MARCReader(file) for field in record.get_fields("650"))
        print(
            json.dumps(collections.Counter(value for field in fields for value in field.get_subfields("a")))
        )


TOOLS = {"pyarrow": with_pyarrow, "polars": with_polars, "pandas": with_pandas, "duckdb": with_duckdb}

if __name__ == "__main__":
    if sys.argv[1] == "subjects":
        subjects(sys.argv[2])
    else:
        TOOLS[sys.argv[2]](*sys.argv[3:])
