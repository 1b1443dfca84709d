"""Rewrites one of our tables as the data sets that other tools make. Usage: HOW SOURCE TARGET"""

import sys

import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq


def cut(source, target, file_format="parquet"):
    table = pq.read_table(source)
    rows = table.num_rows // 12
    ds.write_dataset(
        table, target, format=file_format, max_rows_per_file=rows, max_rows_per_group=rows, use_threads=False
    )


def partition(source, target, columns, file_format="parquet"):
    ds.write_dataset(
        pq.read_table(source), target, format=file_format, partitioning=columns, partitioning_flavor="hive"
    )


def by_polars(source, target):
    import polars

    polars.read_parquet(source).write_parquet(target, partition_by="field_tag")


def by_duckdb(source, target):
    import duckdb

    duckdb.read_parquet(source).write_parquet(target, partition_by=["indicator1", "indicator2"])


def with_odd_columns(source, target):
    table = pq.read_table(source)
    rows = table.num_rows
    odd = {
        "runs": pa.RunEndEncodedArray.from_arrays(pa.array([rows], pa.int32()), ["x"]),
        "views": pa.array([[1, 2]] * rows, pa.list_view(pa.int8())),
        "deep": pa.array([{"a": ["b"]}] * rows, pa.struct([("a", pa.large_list_view(pa.string()))])),
        "small": pa.array([1] * rows, pa.decimal32(5, 2)),
    }
    for name, column in odd.items():
        table = table.add_column(0, name, column)
    with pa.ipc.new_file(target, table.schema) as writer:
        writer.write_table(table)


def one_group(source, target):
    pq.write_table(pq.read_table(source), target, use_dictionary=False, compression="zstd")


WAYS = {
    "cut": cut,
    "cut-arrow": lambda *paths: cut(*paths, "ipc"),
    "by-tag": lambda *paths: partition(*paths, ["field_tag"]),
    "by-code-arrow": lambda *paths: partition(*paths, ["indicator1", "subfield_code"], "ipc"),
    "polars": by_polars,
    "duckdb": by_duckdb,
    "odd-columns": with_odd_columns,
    "one-group": one_group,
}

if __name__ == "__main__":
    WAYS[sys.argv[1]](*sys.argv[2:])
