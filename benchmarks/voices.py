"""Synthetic and recorded speech to measure on."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from gzip import decompress
from pathlib import Path

from aff.errors import UsageError
from aff.speech.audio import Sound, read_sound

PROMPTS = Path("/usr/share/asterisk/sounds")
_TRANSCRIPTS = "/usr/share/doc/asterisk-core-sounds-{0}/core-sounds-{0}.txt.gz"


def flite(text: str, voice: str) -> Sound:
    with tempfile.TemporaryDirectory() as folder:
        source, path = Path(folder, "text"), Path(folder, "speech.wav")
        source.write_text(text, "utf-8")
        _run("flite", "-voice", voice, "-f", str(source), "-o", str(path))
        return read_sound(path, text)


def prompts(code: str) -> Iterator[tuple[str, Path]]:
    """Telephone prompts recorded by people, with their transcripts, from Debian's asterisk-core-sounds packages."""
    transcripts = Path(_TRANSCRIPTS.format(code))
    if not transcripts.exists():
        raise UsageError(f"install Debian's asterisk-core-sounds-{code}-g722")
    for name, text in re.findall(r"^([\w/-]+): *([^\[(<\n]+)$", decompress(transcripts.read_bytes()).decode(), re.M):
        yield from ((text, path) for path in sorted(PROMPTS.glob(f"{code}_*/{name}.g722"))[:1])


def recorded(path: Path) -> Sound:
    return read_sound(_run("ffmpeg", "-v", "error", "-f", "g722", "-i", str(path), "-f", "wav", "-"), str(path))


def _run(program: str, *arguments: str) -> bytes:
    if not shutil.which(program):
        raise UsageError(f"install Debian's {program}")
    return subprocess.run([program, *arguments], capture_output=True, check=True).stdout
