"""Execute notebooks and store them with their outputs: `python scripts/store_notebooks.py [FILE ...]`.

With no file, every notebook under notebooks/ is stored. The same code gives the same bytes each time.
A notebook that fails, or that prints a path of this machine, is reported and left as it was.
"""

import argparse
import json
import os
import sys
import tempfile
from pathlib import Path

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from strutlab.core.files import write_whole

ROOT = Path(__file__).resolve().parents[1]
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
OF_ONE_SESSION = ("execution", "ExecuteTime", "collapsed", "scrolled", "trusted")
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
SECONDS_A_CELL = 600


def execute(notebook: NotebookNode, folder: Path) -> None:
    """Run every cell in this Python, whatever kernels and IPython settings the user has installed."""
    kernel = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(
        notebook, kernel, timeout=SECONDS_A_CELL, record_timing=False, store_widget_state=False, coalesce_streams=True
    )
    inherited = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as settings:
        environment = {**inherited, "IPYTHONDIR": settings, "PYTHONHASHSEED": "0"}
        client.execute(cwd=str(folder), env=environment, cleanup_kc=True)


def tidy(notebook: NotebookNode) -> None:
    """Drop what belongs to one run. A widget dies with its kernel, so only its static picture is kept."""
    notebook.metadata = nbformat.from_dict({**notebook.metadata, **METADATA})
    notebook.metadata.pop("widgets", None)
    for cell in notebook.cells:
        for key in OF_ONE_SESSION:
            cell.metadata.pop(key, None)
        for output in cell.get("outputs", ()):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def refuse_local_paths(notebook: NotebookNode) -> None:
    folders = (ROOT, Path(sys.prefix), Path(sys.base_prefix), Path.home(), Path(tempfile.gettempdir()))
    for number, cell in enumerate(notebook.cells, 1):
        for output in cell.get("outputs", ()):
            shown = [output.get("text"), *(v for kind, v in output.get("data", {}).items() if kind != "image/png")]
            for folder in folders:
                if json.dumps(f"{folder}{os.sep}")[1:-1] in json.dumps(shown):
                    raise ValueError(f"cell {number} prints a path inside {folder}: {str(shown)[:300]}")


def store(path: Path) -> None:
    before = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(before, as_version=4)
    execute(notebook, path.resolve().parent)
    tidy(notebook)
    refuse_local_paths(notebook)
    if path.read_text(encoding="utf-8") != before:
        raise ValueError("it was edited while it ran. Store it again.")
    write_whole(path, nbformat.writes(notebook) + "\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    everything = sorted(p for p in (ROOT / "notebooks").rglob("*.ipynb") if p.parent.name != ".ipynb_checkpoints")
    status = 0
    for path in parser.parse_args().files or everything:
        try:
            store(path)
        except (CellExecutionError, CellTimeoutError, DeadKernelError, OSError, ValueError) as error:
            print(f"Left {path} as it was: {error}", file=sys.stderr)
            status = 1
        else:
            print(f"Stored {path} ({path.stat().st_size // 1000} kB)", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
