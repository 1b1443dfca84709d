"""The jobs of src/library-work.js, with pymarc. Usage: pymarc_work.py fields|edit INPUT.mrc"""

import json
import sys
import time

import pymarc


def fields(record):
    return sum(1 if field.control_field else len(field.subfields) for field in record.fields)


def edit(record):
    if title := record.get("245"):
        title.add_subfield("h", "[edited]")
    return len(record.as_marc())


if __name__ == "__main__":
    work = {"fields": fields, "edit": edit}[sys.argv[1]]
    start = time.perf_counter()
    with open(sys.argv[2], "rb") as file:
        check = sum(work(record) for record in pymarc.MARCReader(file))
    print(json.dumps({"check": check, "seconds": time.perf_counter() - start}))
