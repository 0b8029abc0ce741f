"""Installs Bentang outside the checkout in three ways, uses each installation, and compares their records.

The wheel is installed with the pinned versions and with the lowest that pyproject.toml admits; the git URL
with the pinned ones.

usage: python tests/check_install.py PYTHON_FOR_THE_WHEEL PYTHON_FOR_THE_GIT_URL
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
_CACHE = tempfile.TemporaryDirectory(prefix="bentang-cache-")
ENVIRONMENT["BENTANG_CACHE"] = _CACHE.name
LIST_KINDS = (
    "from bentang.kinds import BUILT_IN_KINDS as K; print(*(f'{k.name}:{k.subject}' for k in K.values()))"
)


def run(*command, cwd, code=0):
    done = subprocess.run(command, cwd=cwd, env=ENVIRONMENT, capture_output=True, text=True)
    if done.returncode != code or "Traceback" in done.stderr:
        sys.exit(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def lowest_versions():
    """As exact pins: a resolver's `lowest` would quietly pass over a bound that cannot be installed."""
    requirements = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    assert all(re.match(r"[\w.-]+[>=]=", each) for each in requirements), "a dependency has no lower bound"
    return "\n".join(re.sub(r"^([\w.-]+)>=", r"\1==", each) for each in requirements)


def use_commands(tools, folder):
    """Between them these reach every dependency but the web server and the reader of .xls."""

    def bentang(*arguments, code=0):
        return run(tools / "bentang", *arguments, cwd=folder, code=code)

    assert "Tampilkan bantuan ini." in bentang("rate", "--help", "--lang", "id")
    bentang("rate", code=2)
    (folder / "bad.yaml").write_text("schema: bentang/bridge/1\nspans_m: [-1]\n")
    bentang("rate", "bad.yaml", code=2)
    for kind in run(tools / "python", "-c", LIST_KINDS, cwd=folder).split():
        name, subject = kind.split(":")
        bentang("new", subject, "--out", f"{name}.yaml")
        bentang(name, f"{name}.yaml", "--out", f"out/{name}")
        assert (folder / "out" / name / "laporan.pdf").read_bytes().startswith(b"%PDF")
    bentang("new", "bridge", "--out", "form.xlsx")
    bentang("rate", "form.xlsx")
    bentang("inventory", ROOT / "examples/inventory/kabupaten-contoh.csv", "--jobs", "2", "--out", "network")
    bentang("catalogue", "init", "own")
    bentang("catalogue", "export", "--catalogue", "own", "--out", "tables.xlsx")
    bentang("catalogue", "import", "tables.xlsx", "--catalogue", "own", "--dry-run")
    bentang("catalogue", "upgrade", "--catalogue", "own")
    bentang("catalogue", "check", "--catalogue", "own")
    if shutil.which("soffice"):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        run("soffice", profile, "--headless", "--convert-to", "xls", "form.xlsx", cwd=folder)
        assert bentang("rate", "form.xls") == bentang("rate", "form.xlsx")
    else:
        print("LibreOffice is not installed, so no .xls file was read.")


def use_web_page(tools):
    command = [tools / "bentang", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"<form" in direct.open(f"{address}forms/rate", timeout=60).read()
        finally:
            server.terminate()


def install_and_use(python, requirement, constraints, folder):
    folder.mkdir()
    (folder / "constraints.txt").write_text(constraints)
    run(python, "-m", "venv", "venv", cwd=folder)
    tools = folder / "venv" / "bin"
    run(tools / "pip", "install", "--constraint", "constraints.txt", requirement, cwd=folder)
    use_commands(tools, folder)
    use_web_page(tools)
    rating = json.loads((folder / "out/rate/record.json").read_text("utf-8"))
    print(f"{python}, {folder.name}: RF {rating['summary']['rf']}, matcher {rating['software']['matcher']}")


def main(wheel_python=sys.executable, git_python=sys.executable):
    pinned = (ROOT / "constraints.txt").read_text("utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        run(sys.executable, "-m", "build", "--outdir", folder, ROOT, cwd=folder)
        wheel = next(folder.glob("*.whl"))
        install_and_use(wheel_python, wheel, lowest_versions(), folder / "lowest")
        install_and_use(wheel_python, wheel, pinned, folder / "wheel")
        install_and_use(git_python, f"git+{ROOT.as_uri()}", pinned, folder / "git")
        # Another Python or numpy may differ in the last digit, which `verify` allows for.
        for record in (*folder.glob("lowest/out/*"), *folder.glob("wheel/out/*")):
            verdict = run(folder / "git/venv/bin/bentang", "verify", record, "--json", cwd=folder)
            assert json.loads(verdict)["status"] == "sound", record
    print("All three wrote every report, and their records agree.")


if __name__ == "__main__":
    main(*sys.argv[1:])
