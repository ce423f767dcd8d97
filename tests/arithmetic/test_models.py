from decimal import Decimal

from nairi.arithmetic.models import conversion_loss


def test_only_a_real_loss_is_remarked():
    assert "by 16,4 %" in conversion_loss(Decimal("1e-10"))
    assert conversion_loss(Decimal("-1e-10")).startswith("-1e-10 is stored as -1,16415e-10 and")
    assert "by 100 %" in conversion_loss(Decimal("1e-12"))
    assert "by 0,0114 %" in conversion_loss(Decimal("1.49984e-7"))
    for harmless in ("0.000004243", "1.5e-7", "0", "1", "123456789.5"):
        assert conversion_loss(Decimal(harmless)) is None
