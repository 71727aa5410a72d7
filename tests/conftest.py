"""Les tests du navigateur sont les plus longs : lancés les premiers, ils ne font pas attendre la fin."""


def pytest_collection_modifyitems(items):
    items.sort(key=lambda test: "navigateur" not in test.path.parts)
