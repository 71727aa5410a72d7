"""Chaque test écrit dans son propre dossier ; les exercices d’enseignant sont ceux qu’on déclare à la main."""

import pytest
from pypdfium2 import PdfDocument

import cisaille as cs
from cisaille.mecanique import assemblages, resistance


@pytest.fixture(autouse=True)
def dossier(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def pages():
    """Le texte de chaque page d’un PDF, ses blancs ramenés à une espace."""

    def lire(chemin):
        with PdfDocument(chemin) as pdf:
            return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]

    return lire


@pytest.fixture
def collage():
    """τ = 6 000/(20 × 30) = 10 MPa ; ni dessin, ni corrigé, ni tirage."""

    def declarer(**champs):
        base = {
            "id": "collage",
            "titre": "Un collage",
            "enonce": "On tire avec {F}.",
            "donnees": {"F": "6 kN", "n": "1", "b": "20 mm", "L": "30 mm"},
            "lois": [assemblages.SURFACE_COLLEE, resistance.CONTRAINTE_TANGENTIELLE],
            "questions": [cs.Calcul("tau", "Quelle contrainte ?")],
        }
        return cs.declarer(**base | champs)

    return declarer
