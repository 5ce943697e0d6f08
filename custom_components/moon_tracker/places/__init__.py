"""From config entries to the sites that they stand for. It knows no coordinator."""
