"""Ce que tient l’utilisateur. Ces objets minces sont hors des couches : aucune ne les importe."""
