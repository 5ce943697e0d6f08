"""The forms of the config flow and of the options."""
