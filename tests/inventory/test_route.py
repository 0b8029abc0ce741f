"""One permit vehicle on a list of bridges."""

from pathlib import Path

import pytest

from tests.inventory.builders import EXAMPLE, TRAILER, as_json, bridge, lines_of
from tests.support import run_command

AXLE = ("--axles", "200", "--type", "escorted", "--impact", "0", "--speed", "5")
FROZEN_VEHICLE = Path(__file__).parents[1] / "formats" / "samples" / "route-vehicle.yaml"


def test_the_weakest_bridge_governs(tmp_path):
    route = as_json("route", lines_of(tmp_path, bridge("strong", 4000), bridge("weak", 2500)), *AXLE)
    governing = route["summary"]["governing"]
    # At midspan: (0.9·2500 − 22·10²/8) / (1.15 · 200·10/4). The deck has no NK, so it is provisional.
    assert (governing["name"], governing["rf"]) == ("weak", pytest.approx((2250 - 275) / (1.15 * 500)))
    assert (route["summary"]["decision"], route["bridges"][0]["rule"]) == ("provisional", "IZN-17")


@pytest.mark.parametrize(
    ("other", "decision"),
    [
        ({"name": "other", "condition": 0}, "unrated"),
        (bridge("other", spans_m=[0]), "unrated"),
        ({"name": "other"}, "unrated"),
        ({"name": "other", "condition": 5}, "refused"),
        (bridge("other", 1000), "not_eligible"),
    ],
)
def test_a_bridge_not_shown_to_carry_it_stops_the_route(tmp_path, other, decision):
    summary = as_json("route", lines_of(tmp_path, bridge(), other), *AXLE)["summary"]
    assert (summary["decision"], summary["governing"]["name"]) == (decision, "other")


def test_a_bridge_s_own_permit_of_that_name_is_not_taken_for_the_vehicle(tmp_path):
    own = {"name": "Derek", "type": "escorted", "axles_kn": [10]}
    route = as_json("route", lines_of(tmp_path, bridge(permits=[own])), *AXLE, "--name", "Derek")
    assert route["bridges"][0]["rf"] == pytest.approx((2250 - 275) / (1.15 * 500))


@pytest.mark.parametrize("vehicle", [TRAILER, FROZEN_VEHICLE])
def test_a_route_is_chosen_from_an_inventory(tmp_path, vehicle):
    chosen = ("--bridge", "00.001.002", "--bridge", "kali bening", "--out", tmp_path / "route.xlsx")
    code, out, _err = run_command("route", EXAMPLE, "--vehicle", vehicle, *chosen)
    assert code == 0 and "Governed by Kali Bening" in out and "of 2 bridges" in out


def test_a_low_allowance_that_was_not_used_is_told():
    asked = ("route", EXAMPLE, "--bridge", "Kali Wungu", "--type", "escorted", "--impact", "0.1")
    assert "dipakai faktor penuh" in run_command(*asked, "--axles", "200")[1]
    assert as_json(*asked, "--axles", "200", "--speed", "5")["bridges"][0]["vehicle_findings"] == []


def test_one_row_gives_the_rating_with_the_permit(tmp_path):
    record = as_json("route", lines_of(tmp_path, bridge()), *AXLE, "--name", "Derek", "--row", 1)
    assert record["summary"]["permits"]["Derek"]["decision"] == "provisional"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ((), "Give the vehicle"),
        (("--axles", "50,60", "--type", "routine"), "--gaps"),
        ((*AXLE, "--bridge", "99"), 'No bridge has the number or name "99"'),
        ((*AXLE, "--row", 9), "cannot be rated"),
    ],
)
def test_a_bad_request_is_explained(options, message):
    code, _out, err = run_command("route", EXAMPLE, *options)
    assert code == 2 and message in err
