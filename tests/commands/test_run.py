RECIPROCAL = "1 Введем a  # ours\n2 Вычислим b = 1/a\n3 Печатаем с 1 знаком b\n4 идти к 1"
RECIPROCAL_ROLL = f"ап\n{RECIPROCAL.replace('  # ours', '')}\nисполним 1\n"


def test_a_roll_has_each_set_of_data_in_turn(nairi, save):
    done = nairi("run", save("a.nairi", RECIPROCAL), "--roll", "--spread", stdin="2 0.25")
    assert done.out == f"{RECIPROCAL_ROLL}2\nb = 0,5\n0,25\nb = 4,0\n"


def test_a_roll_that_is_cut_short_says_so(nairi, save):
    done = nairi("run", save("a.nairi", RECIPROCAL), "--roll", stdin="2 0", status=1)
    assert done.out == f"{RECIPROCAL_ROLL}2\nb = 0,5\n0\n#! unfinished\n"


def test_the_machines_time_is_estimated_only_on_request(nairi, save):
    short = save("a.nairi", "1 допустим a = 1\n2 Печатаем с 0 знаками a")
    assert nairi("run", short, "--pace").err == ""
    assert "estimate" in nairi("run", short, "--time").err
