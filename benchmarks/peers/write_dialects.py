"""Writes records as Python programs do, on standard output. Usage: write_dialects.py DIALECT INPUT.mrc"""

import io
import json
import sys
from xml.etree import ElementTree

import pymarc


def pymarc_xml(records, output):
    writer = pymarc.XMLWriter(output)
    for record in records:
        writer.write(record)
    writer.close(close_fh=False)


def prefixed_xml(records, output):
    """Indented, with a prefix, CRLF, and a reference for each character beyond ASCII."""
    plain = io.BytesIO()
    pymarc_xml(records, plain)
    collection = ElementTree.fromstring(plain.getvalue())
    ElementTree.register_namespace("marc", pymarc.MARC_XML_NS)
    ElementTree.indent(collection)
    output.write(ElementTree.tostring(collection, "us-ascii", xml_declaration=True).replace(b"\n", b"\r\n"))


def json_lines(records, output):
    for record in records:
        output.write(f"{json.dumps(record.as_dict(), sort_keys=True)}\n".encode())


if __name__ == "__main__":
    write = {"pymarc-xml": pymarc_xml, "prefixed-xml": prefixed_xml, "json-lines": json_lines}[sys.argv[1]]
    with open(sys.argv[2], "rb") as file:
        write(pymarc.MARCReader(file), sys.stdout.buffer)
