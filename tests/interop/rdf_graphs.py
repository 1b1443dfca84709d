"""Prints the size and a digest of each RDF file's graph, whatever its blank nodes are called."""

import hashlib
import sys

import rdflib

rdflib.NORMALIZE_LITERALS = False


def digest(lines):
    return hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()


def spell(graph, term):
    """Our blank nodes form trees, so each is known by what it holds."""
    if isinstance(term, rdflib.BNode):
        return digest(f"{p} {spell(graph, o)}" for p, o in graph.predicate_objects(term))
    if isinstance(term, rdflib.Literal):
        return repr((str(term), term.language, term.datatype))
    return term.n3()


for path in sys.argv[1:]:
    graph = rdflib.Graph().parse(path)
    print(len(graph), digest(f"{spell(graph, s)} {p} {spell(graph, o)}" for s, p, o in graph))
