"""The commands of `scripts/voice`, for working on a voice language."""
