"""The packages under `mt` have everyday names, and a user's own `analysis.py` can hide one."""

import sys
from importlib.util import find_spec
from pathlib import Path

_PACKAGES = ("sublanguages", "generation", "transfer", "analysis", "lexicons")


def _check() -> None:
    home = Path(__file__).resolve().parent.parent
    for name in _PACKAGES:
        module = sys.modules.get(name)
        origin = getattr(module, "__file__", None) if module else getattr(find_spec(name), "origin", None)
        if origin and Path(origin).resolve().parent != home / name:
            path = Path(origin).parent if Path(origin).name == "__init__.py" else Path(origin)
            problem = f"{path} hides the package '{name}', which mt needs; rename it, or work in another folder"
            is_command = Path(sys.argv[0]).stem == "mt" or (sys.argv[0] == "-m" and "mt" in sys.orig_argv)
            raise SystemExit(f"mt: {problem}") if is_command else ImportError(problem, name=name, path=origin)


_check()
