from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The sources and real libraries, which are not part of the project."""
    folder = ROOT.parent / "shared"
    if not (folder / "SOURCE-NOTES.md").is_file():
        pytest.skip("there is no ../shared beside the checkout")
    return folder
