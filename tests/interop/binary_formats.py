"""The binary formats through their own libraries, with pymarc reading the ISO 2709 side.

Usage: binary_formats.py write FORMAT INPUT.mrc OUTPUT [COMPRESSION]
       binary_formats.py compare FORMAT INPUT.mrc ENCODED     (prints how many records are the same)
       binary_formats.py fingerprint
"""

import json
import sys
import tempfile
from pathlib import Path

import cbor2
import fastavro
import pymarc
from google.protobuf import proto
from grpc_tools import protoc

PACKAGES = Path(__file__).resolve().parents[2] / "packages"
AVRO_SCHEMA = json.loads((PACKAGES / "avro/marc.avsc").read_text())
# A control field's indicators and subfield code.
CONTROL = {"avro": (" ", ""), "cbor": (" ", "a"), "protobuf": ("", "")}


def to_wire(record, indicator, code):
    def field_of(field):
        if field.control_field:
            indicators, subfields = (indicator, indicator), [(code, field.data)]
        else:
            indicators, subfields = field.indicators, field.subfields
        return {
            "tag": field.tag,
            "indicator1": indicators[0],
            "indicator2": indicators[1],
            "subfields": [{"code": code, "value": value} for code, value in subfields],
        }

    return {"leader": str(record.leader), "fields": [field_of(field) for field in record.fields]}


def compile_proto():
    with tempfile.TemporaryDirectory() as folder:
        if protoc.main(["protoc", f"-I{PACKAGES / 'protobuf'}", f"--python_out={folder}", "marc.proto"]):
            sys.exit("protoc refused marc.proto")
        sys.path.insert(0, folder)
        return __import__("marc_pb2").MarcRecord


def message_to_wire(message):
    fields = [
        {
            "tag": field.tag,
            "indicator1": field.indicator1,
            "indicator2": field.indicator2,
            "subfields": [{"code": each.code, "value": each.value} for each in field.subfields],
        }
        for field in message.fields
    ]
    return {"leader": message.leader, "fields": fields}


def read_wires(name, file):
    if name == "avro":
        yield from fastavro.reader(file)
    elif name == "cbor":
        while file.peek(1):
            yield cbor2.load(file)
    else:
        message_class = compile_proto()
        while message := proto.parse_length_prefixed(message_class, file):
            yield message_to_wire(message)


def write_wires(name, wires, file, compression="null"):
    if name == "avro":
        fastavro.writer(file, AVRO_SCHEMA, wires, codec=compression)
    elif name == "cbor":
        for wire in wires:
            cbor2.dump(wire, file, canonical=compression == "canonical")
    else:
        message_class = compile_proto()
        for wire in wires:
            proto.serialize_length_prefixed(message_class(**wire), file)


def pymarc_wires(name, file):
    return (to_wire(record, *CONTROL[name]) for record in pymarc.MARCReader(file))


def write(name, source, target, *compression):
    with open(source, "rb") as marc, open(target, "wb") as output:
        write_wires(name, pymarc_wires(name, marc), output, *compression)


def compare(name, source, encoded):
    with open(source, "rb") as marc, open(encoded, "rb") as file:
        pairs = zip(pymarc_wires(name, marc), read_wires(name, file), strict=True)
        print(sum(expected == found for expected, found in pairs))


def fingerprint():
    canonical = fastavro.schema.to_parsing_canonical_form(AVRO_SCHEMA)
    print(fastavro.schema.fingerprint(canonical, "CRC-64-AVRO"))


if __name__ == "__main__":
    {"write": write, "compare": compare, "fingerprint": fingerprint}[sys.argv[1]](*sys.argv[2:])
