from pymarc import MARCReader, Subfield

PROXY = "https://proxy.example.org/login?url="
with open("books.mrc", "rb") as source, open("proxied.mrc", "wb") as output:
    for record in MARCReader(source):
        for field in record.get_fields("856"):
            field.subfields = [Subfield("u", PROXY + s.value) if s.code == "u" else s for s in field]
        output.write(record.as_marc())
