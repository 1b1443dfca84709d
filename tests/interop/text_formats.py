"""Converts between ISO 2709 and MARCXML or MARC-in-JSON with pymarc.

Usage: text_formats.py read|write xml|json INPUT OUTPUT
"""

import sys
from pathlib import Path

import pymarc


def read(name, source, target):
    records = (
        pymarc.parse_xml_to_array(source)
        if name == "xml"
        else pymarc.JSONReader(Path(source).read_text("utf-8"))
    )
    Path(target).write_bytes(b"".join(record.as_marc() for record in records))


def write(name, source, target):
    with open(source, "rb") as marc, open(target, "wb" if name == "xml" else "w") as output:
        writer = (pymarc.XMLWriter if name == "xml" else pymarc.JSONWriter)(output)
        for record in pymarc.MARCReader(marc):
            writer.write(record)
        writer.close(close_fh=False)


if __name__ == "__main__":
    {"read": read, "write": write}[sys.argv[1]](*sys.argv[2:])
