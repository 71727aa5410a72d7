"""Le travail enregistré, et ce qu’on en tire : les réponses retrouvées, le score."""
