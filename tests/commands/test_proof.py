import json


def test_proof(nairi):
    assert "One digit mends it: 79,020695686." in " ".join(
        nairi("proof", "bevel-gear-patch", status=1).out.split()
    )
    counts = json.loads(nairi("proof", "bevel-gear-3", "--json").out)["counts"]
    assert counts == {"possible": 2, "impossible": 0, "too_small": 3, "too_short": 0}
