"""Compiles the hot modules with mypyc while the package is built. Where that cannot be done, it stays plain Python."""

import compileall
import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Run in a copy of the package. One C file for each module, so that they can be compiled side by side.
_SETUP = """
import os
import sys
from concurrent.futures import ThreadPoolExecutor

from mypyc.build import mypycify
from setuptools import setup
from setuptools.command.build_ext import build_ext


class InParallel(build_ext):
    def build_extensions(self):
        one_by_one = self.compiler.compile

        def compile(sources, **options):
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                return sum(pool.map(lambda source: one_by_one([source], **options), sources), [])

        if self.compiler.compiler_type == "unix":
            self.compiler.compile = compile
            self.compiler.compiler_so.append("-fvisibility=hidden")  # calls inside the library are then direct
        super().build_extensions()


options = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports", "--no-site-packages"]
extensions = mypycify(
    [*options, *sys.argv[2:]], opt_level="2", debug_level="0", multi_file=True, group_name=sys.argv[1]
)
for extension in extensions:
    extension.include_dirs.append(os.path.join("build", *sys.argv[1].split(".")[:-1]))  # the group's headers
arguments = ["--quiet", "build_ext", "--build-lib", "made"]
setup(name="aff", packages=[], ext_modules=extensions, cmdclass={"build_ext": InParallel}, script_args=arguments)
"""


def _can_compile() -> bool:
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cl").split()[0]
    return sys.implementation.name == "cpython" and not os.environ.get("AFF_PURE") and bool(shutil.which(compiler))


class Hook(BuildHookInterface[Any]):
    def dependencies(self) -> list[str]:
        return ["mypy>=2.5,<2.6", "setuptools"] if _can_compile() else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        package = Path(self.root, "aff")
        facts = runpy.run_path(str(package / "compiled.py"))
        self.scratch = tempfile.TemporaryDirectory()
        made = self._compile(package, facts) if _can_compile() else None
        if version == "editable":
            compileall.compile_dir(package, quiet=2)  # as pip does for an ordinary installation
            if made:
                shutil.rmtree(package / made.name, ignore_errors=True)
                shutil.move(made, package / made.name)
        elif made:
            build_data.update(pure_python=False, infer_tag=True)
            build_data["force_include"][str(made)] = f"aff/{made.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()

    def _compile(self, package: Path, facts: dict[str, Any]) -> Path | None:
        scratch, folder = Path(self.scratch.name), facts["FOLDER"]
        shutil.copytree(package, scratch / "aff", ignore=shutil.ignore_patterns("__pycache__", folder))
        paths = {name: name.replace(".", "/") for name in facts["modules"]()}
        command = [sys.executable, "-c", _SETUP, f"aff.{folder}.core", *(f"{path}.py" for path in paths.values())]
        done = subprocess.run(command, cwd=scratch, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if done.returncode:
            said = done.stdout.decode(errors="replace")[-4000:]
            self.app.display_warning(f"{said}\nThe engine could not be compiled, and will run more slowly.")
            return None
        made, suffix = Path(scratch, "made", "aff", folder), EXTENSION_SUFFIXES[0]
        for name, path in paths.items():
            (scratch / "made" / (path + suffix)).rename(made / (name + suffix))
        (made / facts["STAMP"]).write_text(facts["source_digest"]())
        return made
