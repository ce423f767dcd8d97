from nairi.proofing.guessing.edit_cost import confusions, signs_of, slip_cost, stretches


def test_costs():
    assert signs_of(r"X = sqrt \delta^2 : 10^(-6) <= 1.") == "x=√δ²/10⁻⁶≤1"
    assert [slip_cost("7", seen) for seen in ("7", "8", "ж", "")] == [0, 7, 11, 11]
    assert slip_cost("²", "?") == confusions()["²"]["?"] < 2
    assert stretches("sin", "2$in", 1)[4] == slip_cost("s", "$")
