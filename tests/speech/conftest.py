import shutil
import subprocess

import pytest

from aff import Translator


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def say(tmp_path_factory, needs_program):
    """Gives the path of a recording of the text."""
    needs_program("flite")
    folder = tmp_path_factory.mktemp("speech")

    def record(text, voice="slt"):
        path = folder / f"{len(list(folder.iterdir()))}.wav"
        subprocess.run([shutil.which("flite"), "-voice", voice, "-t", text, "-o", path], check=True)
        return path

    return record
