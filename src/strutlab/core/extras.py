"""Say what to install when an optional part is absent."""

from importlib.util import find_spec

from strutlab.core.errors import InputError


def require_extra(extra: str, *packages: str, advice: str = "") -> None:
    if missing := [package for package in packages if not _is_installed(package)]:
        raise InputError(
            f"This needs the {extra} extra ({missing[0]} is not installed). "
            f'In the strutlab folder, run: pip install ".[{extra}]" (that is strutlab[{extra}]). {advice}'.strip()
        )


def _is_installed(package: str) -> bool:
    try:
        return find_spec(package) is not None
    except ImportError:
        return False
