"""Property tests for any pack. They need pytest and Hypothesis, which the `testing` extra installs.

from aff.testing import PackProperties

class TestMyPack(PackProperties):
    pack = "path/to/my-pack"
"""

from aff.testing import properties, strategies
from aff.testing.subject import Subject
from aff.testing.suite import PackProperties

__all__ = ["PackProperties", "Subject", "properties", "strategies"]
