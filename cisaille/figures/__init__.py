"""Les pièces, un dossier par famille."""
