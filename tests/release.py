"""Release 1.0.0, for the tests of what must keep working."""

import pytest

from scripts.release import has_release

needs_release = pytest.mark.skipif(not has_release(), reason="needs the repository's history")
