"""Les quatre leçons qui terminent l’atelier."""
