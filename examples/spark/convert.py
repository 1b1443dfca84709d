"""Converts one large ISO 2709 or JSON Lines file to a partitioned Parquet data set, and queries it.

Each task runs `mrrc convert --shard`. The input and the output must be at the same paths on every executor.
A task's file appears under its fixed name only when it is whole, so a retry leaves no duplicate and no gap.
"""

import argparse
import json
import math
import shlex
import subprocess
from functools import partial
from pathlib import Path

from pyspark.sql import SparkSession

SHARD_BYTES = 2**30
SOME_REJECTED = 1
QUERY = "SELECT record_type, count(DISTINCT record_id) AS records FROM marc GROUP BY 1 ORDER BY 1"


def convert_shard(mrrc, source, target, count, index):
    """Returns whether the shard had rejected records."""
    folder = target / f"shard={index}"
    folder.mkdir(exist_ok=True)
    part, rejects = folder / "part.parquet", folder / "_rejects"
    command = [*mrrc, "convert", source, "--shard", f"{index}/{count}", "--threads", "1"]
    result = subprocess.run([*command, "-o", part, "--rejects", rejects], capture_output=True, text=True)
    if result.returncode not in (0, SOME_REJECTED) or not part.exists():
        raise RuntimeError(f"shard {index} failed with status {result.returncode}: {result.stderr[-2000:]}")
    # A killed attempt could not remove its own temporary files.
    for leftover in folder.glob(".*.tmp"):
        leftover.unlink(missing_ok=True)
    return result.returncode == SOME_REJECTED


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path, help="a folder that does not exist yet")
    parser.add_argument("--shards", type=int, help="default: one for each GiB")
    parser.add_argument("--mrrc", default="mrrc", help="the command on the executors")
    parser.add_argument("--query", default=QUERY, help="Spark SQL over the table marc")
    args = parser.parse_args()

    source, target = args.source.resolve(), args.target.resolve()
    count = args.shards or max(1, math.ceil(source.stat().st_size / SHARD_BYTES))
    # Shards left by a run with another count would be read as duplicates.
    target.mkdir(parents=True)

    spark = SparkSession.builder.appName("mrrc convert").getOrCreate()
    task = partial(convert_shard, shlex.split(args.mrrc), source, target, count)
    rejected = spark.sparkContext.parallelize(range(1, count + 1), count).map(task).sum()
    (target / "_SUCCESS").touch()

    spark.read.parquet(str(target)).createOrReplaceTempView("marc")
    for row in spark.sql(args.query).collect():
        print(json.dumps(row.asDict()))
    spark.stop()
    if rejected:
        raise SystemExit(f"{rejected} shards had rejected records; see shard=*/_rejects")


if __name__ == "__main__":
    main()
