"""Boulons et cordons sous une charge excentrée, par la méthode élastique."""
