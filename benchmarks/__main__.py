"""`python -m benchmarks`. Each benchmark is a module with `configure` and `run`."""

import sys

from aff.cli import shell
from aff.cli.toolbox import with_commands
from benchmarks import analogy, fuzz, load, speech, speed, suggestions, whisper

if __name__ == "__main__":
    sys.exit(
        shell.run(
            with_commands(
                "python -m benchmarks", "Measure aff.", (speed, suggestions, analogy, speech, whisper, load, fuzz)
            ),
            None,
        )
    )
