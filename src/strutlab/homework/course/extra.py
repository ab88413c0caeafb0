"""Say what to install when the grading extra is absent."""

from importlib.util import find_spec

from strutlab.core.errors import InputError


def require_extra(*packages: str) -> None:
    if missing := [package for package in packages if find_spec(package) is None]:
        raise InputError(
            f"This needs the grading extra ({missing[0]} is not installed). "
            'In the strutlab folder, run: pip install ".[grading]" (that is strutlab[grading]).'
        )
