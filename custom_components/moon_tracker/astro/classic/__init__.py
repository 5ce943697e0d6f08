"""Four published short methods, each as its author gave it. See docs/classic-methods.md."""
