"""Development tools. The integration imports nothing from here."""
