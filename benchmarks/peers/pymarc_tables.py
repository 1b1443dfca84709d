"""Builds the same Parquet tables as @mrrc/parquet, with pymarc and pyarrow.

Usage: pymarc_tables.py long|nested INPUT.mrc > OUTPUT.parquet
"""

import itertools
import sys

import pyarrow as pa
import pyarrow.parquet as pq
import pymarc

TEXT = pa.string()
NUMBER = pa.uint32()
LEADER_PARTS = {
    "record_status": (5, 6),
    "implementation_defined": (6, 9),
    "bibliographic_level": (7, 8),
    "char_coding_scheme": (9, 10),
    "encoding_level": (17, 18),
    "cataloging_form": (18, 19),
    "multipart_level": (19, 20),
}
TYPES = {"at": "BKS", "ef": "MAP", "cd": "MUS", "ij": "SOU", "gkr": "VIS", "o": "KIT", "m": "COM", "p": "MIX"}
LONG = pa.schema(
    [("record_id", NUMBER), ("record_type", TEXT), ("leader_full", pa.binary())]
    + [("record_length", NUMBER), ("base_address", NUMBER)]
    + [(name, TEXT) for name in LEADER_PARTS]
    + [(name, TEXT) for name in ("field_tag", "indicator1", "indicator2", "subfield_code", "subfield_value")]
    + [("field_sequence", NUMBER), ("subfield_sequence", NUMBER)]
)
SUBFIELD = pa.struct([("code", TEXT), ("value", TEXT)])
FIELD = pa.struct(
    [(name, TEXT) for name in ("tag", "value", "ind1", "ind2")] + [("subfields", pa.list_(SUBFIELD))]
)
NESTED = pa.schema([("record_id", NUMBER), ("leader", TEXT), ("fields", pa.list_(FIELD))])


def record_columns(number, leader):
    is_serial = leader[6] == "a" and leader[7] in "bis"
    kind = "SER" if is_serial else next((name for codes, name in TYPES.items() if leader[6] in codes), "UNK")
    parts = (leader[start:end] for start, end in LEADER_PARTS.values())
    return number, kind, leader.encode(), int(leader[:5]), int(leader[12:17]), *parts


def long_columns(batch):
    repeated = [[] for _ in range(12)]
    rows = []
    for number, record in batch:
        before = len(rows)
        for position, field in enumerate(record.fields, 1):
            if field.control_field:
                rows.append((field.tag, None, None, None, field.data, position, None))
            else:
                first, second = field.indicators
                for index, (code, value) in enumerate(field.subfields, 1):
                    rows.append((field.tag, first, second, code, value, position, index))
        for column, value in zip(repeated, record_columns(number, str(record.leader)), strict=True):
            column += [value] * (len(rows) - before)
    return repeated + list(zip(*rows, strict=True))


def nested_columns(batch):
    def struct_of(field):
        if field.control_field:
            return field.tag, field.data, None, None, None
        return field.tag, None, *field.indicators, field.subfields

    rows = [
        (number, str(record.leader), [struct_of(field) for field in record.fields])
        for number, record in batch
    ]
    return list(zip(*rows, strict=True))


def main(layout, source):
    schema, columns_of = (LONG, long_columns) if layout == "long" else (NESTED, nested_columns)
    with (
        open(source, "rb") as file,
        pq.ParquetWriter(sys.stdout.buffer, schema, compression="zstd") as writer,
    ):
        records = enumerate(pymarc.MARCReader(file), 1)
        while batch := list(itertools.islice(records, 2000)):
            arrays = [
                pa.array(values, field.type) for values, field in zip(columns_of(batch), schema, strict=True)
            ]
            writer.write_table(pa.Table.from_arrays(arrays, schema=schema))


if __name__ == "__main__":
    main(*sys.argv[1:])
