"""Catalogue set-up, restore, upgrade, routes, signatories and backups, all without a terminal."""

import io
import json
import re
from datetime import date

import pytest
from openpyxl import load_workbook
from PIL import Image

from bentang.catalogue.report_folder import ReportFolder
from bentang.editing.starting import init_catalogue
from bentang.register.current import input_lines
from bentang.register.listing import list_bridges
from bentang.register.uploads import add_file
from bentang.register.workspace import Workspace
from bentang.reporting.letterhead import read_letterhead
from bentang.resources import EXAMPLES
from tests.editing.builders import change
from tests.inventory.builders import bridge, lines_of
from tests.support import BUILT_IN
from tests.web.pages import Page, client_of, file, finished, keyed_client

SIGNED = {"author": "Penyunting", "reason": "Uji"}
VEHICLE = {"type": "escorted", "axles_kn": "50; 80,5", "gaps_m": "4"}
INVENTORY = "nama;ruas;nk\nKali Satu;Ruas A;5\nKali Dua;Ruas A;3\nKali Tiga;Ruas B;5\n"


@pytest.fixture
def workspace(tmp_path):
    return Workspace(tmp_path / "w")


def text_after(client, address, **data):
    return Page(client.post(address, data=data, follow_redirects=True)).text


@pytest.fixture
def filled(workspace, tmp_path):
    (tmp_path / "i.csv").write_text(INVENTORY)
    add_file(workspace, tmp_path / "i.csv")
    return workspace


def handling_at_nk_3(workspace):
    return workspace.edition().table("technical_screening").rows[2]["handling"]


def test_a_rule_is_published_restored_and_taken_from_the_release(filled):
    client = keyed_client(filled)
    book = load_workbook(io.BytesIO(client.get("/tables.xlsx?table=technical_screening").data))
    sheet = book["technical_screening"]
    column = next(cell.column for cell in sheet[6] if cell.value == "handling")
    sheet.cell(9, column).value = sheet.cell(10, column).value  # NK 3 is handled as NK 4
    book.save(saved := io.BytesIO())
    on_built_in = client.post("/proposals", data={"file": file(saved.getvalue(), "k.xlsx")}).location
    assert "Siapkan katalog saya" in client.get(on_built_in).text
    preview = client.post(f"{on_built_in}/catalogue").location
    assert "Penanganan indikatif: “rehabilitasi” jika" in Page(client.get(preview)).text
    impact = finished(client, client.post(f"/inventories/impact/{preview.rpartition('/')[2]}"))
    assert "1 jembatan berubah, 1 memburuk" in Page(impact).text
    listed = next(each for each in Page(impact).values("a", "href") if each.endswith("/impact.json"))
    assert [change["after"]["handling"] for change in client.get(listed).json["changes"]] == [
        "rehabilitation"
    ]
    proposed = re.findall(r'class="traced" href="([^"]+)"', impact.text)[-1].replace("&amp;", "&")
    assert "rehabilitasi" in client.get(proposed, follow_redirects=True).text.lower()
    assert "Hasil tersimpan 1 jembatan kini usang" in text_after(client, preview, **SIGNED)
    assert handling_at_nk_3(filled) == "rehabilitation"
    assert (
        "Aturan pemilik Bukan dari standar. Penyunting: Uji"
        in Page(client.get("/tables/technical_screening")).text
    )

    restoring = client.post("/proposals/restore/technical_screening", data={"version": 1}).location
    assert "melonggarkan" in client.get(restoring).text
    taking = client.post("/catalogue/upgrades", data={"take": "technical_screening"}).location
    assert (client.post(taking).status_code, handling_at_nk_3(filled)) == (422, "rehabilitation")
    assert "Katalog sudah diperbarui" in text_after(client, taking, loosens="on")
    assert handling_at_nk_3(filled) == "periodic"  # BMS 1993, Table 2.25
    assert "berubah sejak pratinjau" in text_after(client, restoring, loosens="on", **SIGNED)


def test_the_impact_on_the_register_shows_a_verdict_that_moves_alone(workspace, tmp_path):
    add_file(workspace, lines_of(tmp_path, bridge("Kali Pas", 2300, inspected_on=str(date.today()))))
    init_catalogue(workspace.folder / "catalogue", BUILT_IN)
    workbook = change(workspace.catalogue_folder, "design_verdict", "DSN-2", "rf", "< 1,2")
    client = keyed_client(workspace)
    preview = client.post("/proposals", data={"file": file(workbook.read_bytes(), "k.xlsx")}).location
    page = Page(finished(client, client.post(f"/inventories/impact/{preview.rpartition('/')[2]}"))).text
    assert "Putusan 1 jembatan berubah" in page
    assert "Kali Pas" in page


def test_a_route_takes_the_bridges_of_its_roads_and_passes_none_unrated(filled):
    client = keyed_client(filled)
    started = client.post("/routes", data={**VEHICLE, "road": "Ruas A"})
    assert "Rute belum boleh dilalui" in finished(client, started).text
    route = client.get(f"{started.location}/route.json").json
    assert route["vehicle"]["axles_kn"] == [50, 80.5]
    decisions = [(each["name"], each["decision"]) for each in route["bridges"]]
    assert decisions == [("Kali Satu", "refused"), ("Kali Dua", "unrated")]

    stranger = client_of(client.application)
    assert "Ruas A" not in stranger.get("/routes").text
    assert stranger.post("/routes", data={**VEHICLE, "road": "Ruas A"}).status_code == 403
    uploaded = {**VEHICLE, "file": file(INVENTORY, "i.csv"), "bridges": "Kali Tiga"}
    assert "0 dari 1 jembatan" in finished(stranger, stranger.post("/routes", data=uploaded)).text
    trailer = client.post("/inputs", data={"file": file(EXAMPLES / "inventory/trailer.yaml")}).location
    assert "Ganti kendaraan" in client.get(trailer).text
    assert "0 dari 2 jembatan" in finished(client, client.post(trailer, data={"road": "Ruas A"})).text
    faulty = client.post("/routes", data={**VEHICLE, "gaps_m": "4; 4", "road": "Ruas A"})
    assert (faulty.status_code, Page(faulty).fields["gaps_m"]) == (422, "4; 4")


def test_a_rating_that_a_newer_condition_has_overtaken_is_not_offered_to_a_route(workspace, tmp_path):
    bridge = add_file(workspace, next((EXAMPLES / "bridge").glob("01-*.yaml"))).bridge
    assert [json.loads(line)["schema"] for line in input_lines(workspace)] == ["bentang/bridge/1"]
    newer = "schema: bentang/screening/1\nname: Kali Contoh\ninspected_on: 2026-12-01\ncondition: {deck: 4}\n"
    (tmp_path / "s.yaml").write_text(newer)
    add_file(workspace, tmp_path / "s.yaml", bridge=bridge)  # it leaves out a part, so it cannot re-rate
    assert [json.loads(line)["schema"] for line in input_lines(workspace)] == ["bentang/screening/1"]


def test_the_letterhead_is_saved_whole_and_never_over_another_tabs(workspace):
    client = keyed_client(workspace)
    opened = Page(client.get("/settings")).fields
    typed = opened | {"owner": 'Dinas "Contoh": #1', "approved_by.id_number": "007"}
    assert Page(client.post("/settings/letterhead", data=typed)).invalid == ["approved_by.name"]
    typed["approved_by.name"] = "Nama Pejabat"
    assert client.post("/settings/letterhead", data=typed | {"logo": file("x", "l.png")}).status_code == 422
    Image.new("RGB", (40, 20)).save(logo := io.BytesIO(), "png")
    saved = client.post("/settings/letterhead", data=typed | {"logo": file(logo.getvalue(), "l.png")})
    assert saved.status_code == 303
    assert client.post("/settings/letterhead", data=opened | {"owner": "Lain"}).status_code == 409
    client.post("/settings/letterhead", data=Page(client.get("/settings")).fields | {"place": "Contoh"})
    lines, picture = read_letterhead(ReportFolder(workspace.catalogue_folder))
    assert (lines["owner"], lines["place"], picture.aspect) == ('Dinas "Contoh": #1', "Contoh", 2)
    assert lines["approved_by"] == {"name": "Nama Pejabat", "id_number": "007"}


def test_a_restore_needs_confirmation_and_can_be_undone(workspace, tmp_path):
    client = keyed_client(workspace)
    with client.get("/settings/backup") as sent:
        assert f"cadangan-bentang-{date.today()}.zip" in sent.headers["Content-Disposition"]
        empty = sent.data
    (tmp_path / "i.csv").write_text(INVENTORY)
    add_file(workspace, tmp_path / "i.csv")
    for data in ({"file": file(empty, "c.zip")}, {"file": file(empty[:-99], "c.zip"), "confirmed": "on"}):
        assert client.post("/settings/restore", data=data).status_code == 422
    assert len(list_bridges(workspace).bridges) == 3
    offered = client.post("/inputs", data={"file": file(empty, "c.zip")}, follow_redirects=True)
    client.post(Page(offered).values("form", "action")[-1], data={"confirmed": "on"})
    assert list_bridges(workspace).bridges == []
    (kept,) = (workspace.folder / "backups").glob("*.zip")
    client.post("/settings/restore", data={"kept": kept.name, "confirmed": "on"})
    assert len(list_bridges(workspace).bridges) == 3


def test_nothing_of_the_workspace_is_reached_without_the_key(workspace):
    stranger = client_of(keyed_client(workspace).application)
    read = ("/settings", "/settings/backup", "/settings/export")
    changed = ("/catalogue", "/settings/letterhead", "/settings/restore")
    answers = [*map(stranger.get, read), *map(stranger.post, changed)]
    assert ({each.status_code for each in answers}, workspace.catalogue_folder) == ({403}, None)
