"""La répartition des tests entre les processus."""

import pytest


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Un fichier reste dans un même processus. Ceux du navigateur, les plus longs, passent d’abord, un à la fois."""
    items.sort(key=lambda test: "navigateur" not in test.path.parts)
    for test in items:
        groupe = (
            "navigateur" if "navigateur" in test.path.parts else f"{test.path.parent.name}-{test.path.stem}"
        )
        test.add_marker(pytest.mark.xdist_group(groupe))
