"""Rewrites our tables as pyarrow users do, and reads the results of queries."""

import json
import sys

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.dataset as ds
import pyarrow.parquet as pq


def spread(table):
    """Makes the ids 10, 20, 30..."""
    return table.set_column(0, "record_id", pc.multiply(table["record_id"], 10))


def write(folder):
    table = spread(pq.read_table(f"{folder}/long.parquet"))
    options = {"format": "parquet", "use_threads": False}
    ds.write_dataset(table, f"{folder}/parts", max_rows_per_file=7, max_rows_per_group=7, **options)
    for column in ("field_tag", "subfield_code"):
        ds.write_dataset(
            table, f"{folder}/{column}", partitioning=[column], partitioning_flavor="hive", **options
        )
    bare = table.select(["record_id", "subfield_value"])
    pq.write_table(bare[:3], f"{folder}/bare-1.parquet")
    pq.write_table(bare[3:], f"{folder}/bare-2.parquet")
    nested = spread(pq.read_table(f"{folder}/nested.parquet"))
    pq.write_table(nested, f"{folder}/spread.parquet")
    with pa.ipc.new_file(f"{folder}/spread.arrow", table.schema) as writer:
        writer.write_table(table)
    leaders = nested["leader"].to_pylist()
    broken = nested.set_column(1, "leader", pa.array([leaders[0], None, *leaders[2:]]))
    pq.write_table(broken, f"{folder}/broken.parquet")


def read(path):
    if path.endswith(".parquet"):
        table = pq.read_table(path)
    else:
        table = (pa.ipc.open_stream if path.endswith("s") else pa.ipc.open_file)(path).read_all()
    table.validate(full=True)
    print(json.dumps([table.num_rows, table.to_pylist()[-1:]], default=str))


{"write": write, "read": read}[sys.argv[1]](sys.argv[2])
