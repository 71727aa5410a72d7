"""Montrer : les formules, les étapes et les nombres, en texte, en LaTeX ou en HTML."""
