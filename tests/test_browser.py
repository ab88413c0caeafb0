"""A lecture works in real JupyterLab: its mathematics is typeset, nothing fails, and a slider redraws its figure."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import nbformat
import pytest

LECTURE = Path(__file__).parents[1] / "notebooks" / "lectures" / "05-eccentric-load.ipynb"
PATIENCE = 600  # seconds: every wait ends as soon as its condition holds, so this matters only on a busy machine
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
OFFLINE_BROWSER = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
OFFLINE_LAB = {
    "news_url": None,
    "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
    "extension_manager": "readonly",
}
LAB_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "extensionmanager-extension/plugin": {"enabled": False},
    "notebook-extension/tracker": {"windowingMode": "none"},  # draw the cells that are off the screen too
}
NOTEBOOK = "window.jupyterapp?.shell.currentWidget"


def find_browser():
    browser = next(filter(None, map(shutil.which, BROWSERS)), None)
    if browser is None:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"No browser: none of {', '.join(BROWSERS)} is on PATH. On Debian, run: apt-get install chromium")
    return browser


def write_json(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(content), encoding="utf-8")


def configure(home, root, token):
    """The environment of a Jupyter that reads and writes its settings in `home` alone."""
    server = {"ip": "127.0.0.1", "port": 0, "root_dir": str(root), "allow_root": True, "terminals_enabled": False}
    settings = {
        "ServerApp": server | {"jpserver_extensions": {"jupyter_lsp": False}},
        "IdentityProvider": {"token": token},
        "LabApp": OFFLINE_LAB | {"open_browser": False, "expose_app_in_browser": True},
    }
    write_json(home / "JUPYTER_CONFIG_DIR" / "jupyter_server_config.json", settings)
    for plugin, values in LAB_SETTINGS.items():
        write_json(home / "JUPYTERLAB_SETTINGS_DIR" / "@jupyterlab" / f"{plugin}.jupyterlab-settings", values)
    folders = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    folders += ["JUPYTERLAB_SETTINGS_DIR", "JUPYTERLAB_WORKSPACES_DIR"]
    inherited = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    return inherited | {name: str(home / name) for name in folders}


@contextmanager
def jupyter_lab(home, root):
    """Serve `root` on a free port, and give the address that opens a file in it."""
    token, log = secrets.token_hex(16), home / "server.log"
    environment = configure(home, root, token)
    with log.open("wb") as output:
        command = [sys.executable, "-m", "jupyterlab"]
        server = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + PATIENCE
        while not any((home / "JUPYTER_RUNTIME_DIR").glob("jpserver-*-open.html")):  # written after the .json
            assert server.poll() is None and time.monotonic() < deadline, log.read_text(encoding="utf-8")
            time.sleep(0.2)
        (details,) = (home / "JUPYTER_RUNTIME_DIR").glob("jpserver-*.json")
        port = json.loads(details.read_text(encoding="utf-8"))["port"]
        yield lambda name: f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}"
    finally:
        server.terminate()  # it stops its kernels as it goes
        try:
            server.wait(60)
        except subprocess.TimeoutExpired:
            server.kill()
            server.wait()


@contextmanager
def browser_page(executable):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=OFFLINE_BROWSER, timeout=PATIENCE * 1000)
        try:
            page = browser.new_page(viewport={"width": 1280, "height": 1000})
            page.set_default_timeout(PATIENCE * 1000)
            yield page
        finally:
            browser.close()


def wait_until(page, condition, argument=None):
    page.wait_for_function(condition, arg=argument, polling=250)


def run_all_cells(page):
    """Run All stops at a cell that raises."""
    wait_until(page, f"{NOTEBOOK}?.sessionContext?.session?.kernel?.connectionStatus === 'connected'")
    page.evaluate(f"Promise.all([jupyterapp.restored, {NOTEBOOK}.context.ready, {NOTEBOOK}.sessionContext.ready])")
    page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells').finally(() => window.hasRun = true)")
    wait_until(page, "window.hasRun")


def without_outputs(path):
    """So that whatever the page shows was computed by its own kernel."""
    notebook = nbformat.read(path, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    return notebook


def test_a_lecture_runs_in_jupyterlab(tmp_path):
    browser, root, hosts = find_browser(), tmp_path / "course", set()
    root.mkdir()
    notebook = without_outputs(LECTURE)
    nbformat.write(notebook, root / LECTURE.name)
    with jupyter_lab(tmp_path, root) as address, browser_page(browser) as page:
        page.on("request", lambda request: hosts.add(urlsplit(request.url).hostname))
        page.goto(address(LECTURE.name))
        run_all_cells(page)

        prompts = page.locator(".jp-CodeCell .jp-InputPrompt").all_text_contents()
        assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").all_text_contents() == []
        assert page.locator("[data-mime-type='application/vnd.jupyter.error']").all_text_contents() == []
        assert prompts == [f"[{n + 1}]:" for n in range(sum(cell.cell_type == "code" for cell in notebook.cells))]

        page.locator(".jp-OutputArea li mjx-container[display='true']").first.wait_for()
        wait_until(
            page, "[...document.querySelectorAll('.jp-RenderedMarkdown')].every(e => !e.innerText.includes('$'))"
        )
        assert page.locator("mjx-merror").all_text_contents() == []

        answer = page.locator(".jp-MarkdownCell details").last
        folded = answer.bounding_box()["height"]
        answer.locator("summary").click()
        assert answer.bounding_box()["height"] > folded

        cell = page.locator(".jp-CodeCell", has=page.locator(".noUi-handle")).first
        figure = cell.locator(".widget-output img")
        before = figure.get_attribute("src")
        assert cell.locator("img").count() == 1
        cell.locator(".noUi-handle").first.press("ArrowRight")
        moved = "([cell, before]) => (cell.querySelector('.widget-output img')?.src ?? before) !== before"
        wait_until(page, moved, [cell.element_handle(), before])
        assert cell.locator("img").count() == 1
    assert hosts - {None} == {"127.0.0.1"}


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)])
def test_a_missing_browser_is_excused_except_in_ci(ci, outcome, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="No browser") as raised:
        find_browser()
    assert raised.type is outcome
