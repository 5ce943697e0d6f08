"""What the entities show. The platforms, which Home Assistant loads by name, only add them."""
