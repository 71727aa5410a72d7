"""Série 1 : les applications du cours."""
