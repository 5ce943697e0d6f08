"""A mark for the tests that need earlier releases."""

import pytest

from scripts.release import has_releases

needs_release = pytest.mark.skipif(not has_releases(), reason="needs the repository's history")
