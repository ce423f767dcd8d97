"""Lopato's formulas in 40 digits and modern notation, sharing no code with the emulator."""

from mpmath import asin, atan, cos, mp, mpf, pi, sin, sqrt, tan


def precise(function):
    def wrapper(*numbers):
        with mp.workdps(40):
            return [float(value) for value in function(*(mpf(str(n)) for n in numbers))]

    return wrapper


@precise
def part_one(z2, z1, alpha, beta, face, cutter, tau, k_alpha, module, patch, torque, nu, young):
    cone = module * sqrt(z1**2 + z2**2) / 2
    mean, toe = cone - face / 2, cone - face
    toe_spiral = asin(mean * sin(beta) / toe + (toe**2 - mean**2) / (2 * cutter * toe))
    toe_module, ratio, delta = module * toe / cone, z2 / z1, cone / face
    shift = k_alpha * (1 - ratio**-2) * cos(beta)
    point = toe_module * ((pi / 2 + tau) * cos(toe_spiral) - 2.5 * tan(alpha))
    inner = cutter - point / 2 - (1.25 + shift) * toe_module * tan(alpha)
    outer = inner + cutter * (3 * cutter * cos(beta) / (patch * face)) ** 2
    fit = 1.599655172 - 0.143678161 * delta - 0.00367816 * delta**2 + 0.002758621 * delta**3
    face_ratio = fit * patch * z1 * tan(beta) * sqrt(1 + ratio**2) / (200 * pi * delta)
    transverse = atan(tan(alpha) / cos(beta))
    pinion = z1 / 2 * sqrt(1 + ratio**2) / ratio
    path = sum(
        sqrt((radius + addendum * toe / mean) ** 2 - (radius * cos(transverse)) ** 2)
        - radius * sin(transverse)
        for radius, addendum in ((pinion, 1 + shift), (pinion * ratio**2, 1 - shift))
    )
    profile_ratio = path / (pi * cos(transverse))
    total = face_ratio + profile_ratio
    share = 1 if total <= 2 else total**3 / (total**3 + 2 * (total**2 - 4) ** 1.5)
    load = torque * share / (module * mean / cone * z1 / 2 * cos(alpha) * cos(beta))
    elastic = 2 * (1 - nu**2) / young
    return (
        delta,
        ratio,
        point,
        inner,
        outer,
        face_ratio,
        transverse,
        profile_ratio,
        share,
        load,
        elastic,
    )


@precise
def part_two(alpha, beta, face, delta, inner, ratio, outer, load, elastic, n_a, n_b, n_delta):
    mean = face * (delta - 0.5)
    plus, minus = (cos(beta) ** 2 + sign * (sin(alpha) * sin(beta)) ** 2 for sign in (1, -1))
    pairs = []
    for cutter, pitch in ((inner, ratio * mean * sin(alpha)), (-outer, mean * sin(alpha) / ratio)):
        along, across = cos(alpha) / cutter, plus / pitch
        half_spread = sqrt((along**2 + across**2) / 4 - minus * along / (2 * pitch))
        pairs.append([(along + across) / 2 + half_spread, (along + across) / 2 - half_spread])
    total = sum(pairs[0]) + sum(pairs[1])
    (w1, w2), (p1, p2) = (sorted(pair, key=abs) for pair in pairs)
    stretch, twist = 1 + (sin(alpha) * tan(beta)) ** 2, sin(alpha) * cos(alpha) * tan(beta)
    wheel = atan((inner * stretch * w1 - cos(alpha)) / twist)
    pinion = atan((-outer * stretch * p1 - cos(alpha)) / twist)
    a, b = w1 - w2, p1 - p2
    n = sqrt(a**2 + b**2 + 2 * a * b * cos(2 * (wheel - pinion))) / total
    size = (elastic * load / total) ** 0.33333
    return (
        *(mean, *pairs[0], *pairs[1], total, wheel, pinion, wheel - pinion, n),
        0.3644 / (n_a * n_b) * (total**2 * load / elastic**2) ** 0.33333,
        2.2894 * n_a * size,
        2.2894 * n_b * size,
        0.6552 * n_delta * ((elastic * load) ** 2 * total) ** 0.33333,
    )


@precise
def part_three(
    z1, angle, stress, ra, k0, km, kv, wanted, width, curvature, delta, module, rpm, oil
):
    factor = (k0 * km / kv) ** 0.33333
    roughness = sqrt(2) * ra / 10**6
    speed = 2 * sin(angle) * pi * module * (1 - 0.5 / delta) * z1 * rpm / 60000
    contact = (stress * factor * 10**6 * width / 2000) ** 0.15 * (curvature * 1000) ** 0.4
    film_per_oil = speed**0.75 / (0.3377 * contact)
    film = oil * film_per_oil
    return wanted * roughness, wanted * roughness / film_per_oil, factor, film, film / roughness


@precise
def patch(length, beta, face, alpha):
    return [100 * length / face * cos(beta) / sqrt(1 + (tan(beta) * sin(alpha)) ** 2)]
