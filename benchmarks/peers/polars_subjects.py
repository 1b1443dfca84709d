"""Prints the ten most frequent 650 $a as JSON lines, with polars-marc21.

Usage: polars_subjects.py INPUT.mrc
"""

import sys

from polars_marc21 import marc21_select

subjects = marc21_select("650/*.a").header(["subject"]).from_(sys.argv[1]).collect()["subject"]
counts = subjects.filter(subjects != "").value_counts(name="n")
sys.stdout.write(counts.sort("n", "subject", descending=[True, False]).head(10).write_ndjson())
