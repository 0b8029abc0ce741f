"""An editor tries a workbook on the register, publishes it, and learns which signs to change."""

from dataclasses import replace

import pytest

from bentang.catalogue.storage import version_files
from tests.inventory.builders import EXAMPLE
from tests.support import command_output, edited, run_command
from tests.web.pages import with_condition_factor


@pytest.fixture
def office(workspace, monkeypatch):
    monkeypatch.setenv("BENTANG_WORKSPACE", str(workspace.folder))
    return workspace


def test_reassessing_names_the_signs_that_the_impact_foretold(office, tmp_path):
    proposal = tmp_path / "usulan.xlsx"
    command_output("register", "add", EXAMPLE)
    command_output("catalogue", "export", "--table", "condition_factor", "--out", proposal)
    proposal.write_bytes(with_condition_factor(proposal.read_bytes(), 0.5))

    (change,) = command_output("catalogue", "impact", proposal, "--json")["changes"]
    assert (change["name"], change["after"]["posting"]) == ("Kali Bening", "close")

    folder, table = office.set_up_catalogue(), edited("condition_factor", 3, superstructure="0.5")
    for name, content in version_files(replace(table.table("condition_factor"), author="Penyunting")).items():
        (folder / name).write_bytes(content)
    (moved,) = [line for line in command_output("register", "reassess").splitlines() if "→" in line]
    assert moved.startswith("id:1 Kali Bening: restrict") and moved.endswith("→ close")


@pytest.mark.parametrize("command", ["list", "due"])
def test_an_empty_register_says_so(office, command):
    code, _out, err = run_command("register", command)
    assert code == 0 and f"{office.folder}: This register is empty" in err
