"""What triggers and conditions are built on."""
