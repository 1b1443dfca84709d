"""Avro and CBOR as other tools write them when they are not told to follow our schema to the letter.

Usage: other_writers.py CASE INPUT.mrc OUTPUT
       other_writers.py compare-json INPUT.mrc OURS.avro.json     (prints how many records are the same)
"""

import copy
import sys

import cbor2
import fastavro
import polars
from binary_formats import AVRO_SCHEMA, pymarc_wires


def nullable(schema):
    if isinstance(schema, dict) and schema["type"] == "record":
        fields = [{"name": each["name"], "type": nullable(each["type"])} for each in schema["fields"]]
        schema = {**schema, "fields": fields}
    elif isinstance(schema, dict):
        schema = {**schema, "items": nullable(schema["items"])}
    return ["null", schema]


def with_late_default():
    schema = copy.deepcopy(AVRO_SCHEMA)
    schema["fields"][0].update(type=["string", "null"], default=None)
    return schema


def dump_each(wires, file, **options):
    for wire in wires:
        cbor2.dump(wire, file, **options)


def share_equal_fields(wires):
    seen = {}
    return [
        {**wire, "fields": [seen.setdefault(repr(each), each) for each in wire["fields"]]} for wire in wires
    ]


def write(case, marc, file):
    wires = list(pymarc_wires("cbor" if case.startswith("cbor") else "avro", marc))
    both = {"value_sharing": True, "string_referencing": True}
    {
        "avro-zstandard": lambda: fastavro.writer(file, AVRO_SCHEMA, wires, codec="zstandard"),
        "avro-polars": lambda: polars.DataFrame(wires).write_avro(file),
        "avro-default": lambda: fastavro.writer(file, with_late_default(), wires),
        "avro-nullable": lambda: fastavro.writer(file, nullable(AVRO_SCHEMA), wires),
        "avro-json": lambda: fastavro.json_writer(file, AVRO_SCHEMA, wires),
        "avro-nullable-json": lambda: fastavro.json_writer(file, nullable(AVRO_SCHEMA), wires),
        "avro-into-cbor": lambda: dump_each(wires, file),
        "cbor-into-avro": lambda: fastavro.writer(file, AVRO_SCHEMA, wires),
        "cbor-shared": lambda: cbor2.dump(share_equal_fields(wires), file, value_sharing=True),
        "cbor-strings": lambda: cbor2.dump(wires, file, string_referencing=True),
        "cbor-both": lambda: cbor2.dump(share_equal_fields(wires), file, **both),
        "cbor-both-in-each": lambda: dump_each(wires, file, **both),
    }[case]()


def main(case, source, target):
    with open(source, "rb") as marc:
        if case == "compare-json":
            with open(target, encoding="utf-8") as file:
                pairs = zip(pymarc_wires("avro", marc), fastavro.json_reader(file, AVRO_SCHEMA), strict=True)
                print(sum(expected == found for expected, found in pairs))
            return
        with open(target, "w" if case.endswith("json") else "wb") as file:
            write(case, marc, file)


if __name__ == "__main__":
    main(*sys.argv[1:])
