"""Each numeric problem worked by the textbook formula, in newtons and metres, with the limits of its theory.

A function returns the answer, followed by any claims that must hold for the problem to be fair.
"""

import numpy as np
from numpy import cos, cosh, pi, sqrt, tan

YIELD = 235e6  # the weakest structural steel
ANSWERS = {}


def worked(function):
    ANSWERS[function.__name__.replace("_", "-")] = function
    return function


def tube(D, t):
    return pi * t * (D - t), pi * (D**4 - (D - 2 * t) ** 4) / 64


def rod(D):
    return tube(D, D / 2)


def euler(EI, length):
    return pi**2 * EI / length**2


def elastic(P, I):
    """With no area given, take the thin tube with d/t = 40 that has this second moment."""
    return P / (pi / 40 * sqrt(320 * I / pi)) < YIELD


def root(f, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = np.where(f(middle) < 0, middle, low), np.where(f(middle) < 0, high, middle)
    return low


def lame(inner, outer):
    return (outer**2 + inner**2) / (outer**2 - inner**2)


@worked
def crushing_load(D, sigma_c, F):
    return (sigma_c * rod(D)[0] / F,)


@worked
def rigid_bar_side_spring(L, h, kappa):
    return kappa * h**2 / L, h < L


@worked
def crush_or_buckle(D, L, sigma_y, E):
    A, I = rod(D)
    return sigma_y * A, euler(E * I, L) > 2 * sigma_y * A


@worked
def euler_load(L, I, E):
    return euler(E * I, L), elastic(euler(E * I, L), I)


@worked
def euler_flat_bar(b, d, L, E):
    P = euler(E * d * b**3 / 12, L)
    return P, b < d, P / (b * d) < YIELD


@worked
def strut_from_beam_test(L, W, delta):
    return euler(5 * W * L**3 / (384 * delta), L), delta < L / 150


@worked
def size_a_push_rod(L, P, F, E):
    D = (64 * F * P * L**2 / (pi**3 * E)) ** 0.25
    return D, F * P / rod(D)[0] < YIELD


@worked
def cantilever_mast(D, t, L, E):
    A, I = tube(D, t)
    return euler(E * I, 2 * L), euler(E * I, 2 * L) / A < YIELD


@worked
def fixed_pinned_prop(D, L, E, F):
    A, I = rod(D)
    P = 20.190728556 * E * I / L**2
    return P / F, P / A < YIELD


@worked
def link_in_two_planes(L, b, d, E):
    strong, weak = euler(E * b * d**3 / 12, L), euler(E * d * b**3 / 12, L / 2)
    return strong, b < d, strong < 0.9 * weak, strong / (b * d) < YIELD


@worked
def slenderness_of_a_post(b, d, L):
    return L / 2 / (b / sqrt(12)), b < d


@worked
def rankine_cast_iron(L, D, t, sigma_c, a, F):
    A, I = tube(D, t)
    return (sigma_c * A / (1 + a * (L / 2) ** 2 * A / I) / F,)


@worked
def euler_or_johnson(D, L, sigma_y, E):
    s = 4 * L / D
    return (sigma_y - (sigma_y * s / (2 * pi)) ** 2 / E) * rod(D)[0], s < pi * sqrt(2 * E / sigma_y)


@worked
def rankine_longest_strut(A, r, P, F, sigma_c, a):
    L = r * sqrt((sigma_c * A / (F * P) - 1) / a)
    return L, L / r > 40, L / r < 180


@worked
def eccentric_deflection(L, I, E, P, e):
    y = e * (1 / cos(L / 2 * sqrt(P / (E * I))) - 1)
    return y, 0.7 * euler(E * I, L) > P, y < L / 100


@worked
def secant_stress(D, t, L, P, e, E):
    A, I = tube(D, t)
    stress = P / A + P * e * D / 2 / I / cos(L / 2 * sqrt(P / (E * I)))
    return stress, 0.7 * euler(E * I, L) > P, stress < YIELD


@worked
def bracket_on_a_post(L, EI, P, e):
    return P * e / cos(L * sqrt(P / EI)), 0.7 * euler(EI, 2 * L) > P


@worked
def greatest_eccentricity(D, L, P, limit, E):
    A, I = rod(D)
    e = (limit - P / A) * I / (P * D / 2) * cos(L / 2 * sqrt(P / (E * I)))
    return e, 0.7 * euler(E * I, L) > P, e > 0.005, limit < YIELD


@worked
def growth_of_a_bow(L, EI, C_0, P):
    return C_0 / (1 - P / euler(EI, L)), 0.7 * euler(EI, L) > P


@worked
def stress_in_a_bowed_tube(L, D, t, C_0, P, E):
    A, I = tube(D, t)
    stress = P / A + P * C_0 / (1 - P / euler(E * I, L)) * D / 2 / I
    return stress, 0.7 * euler(E * I, L) > P, stress < YIELD


@worked
def perry_robertson_stanchion(L, A, rx, ry, sigma_y, E, F):
    critical = euler(E, L / ry)
    g = (sigma_y + (1 + 0.003 * L / ry) * critical) / 2
    return (g - sqrt(g**2 - sigma_y * critical)) * A / F, ry < rx


@worked
def strut_with_central_load(L, EI, P, W):
    k = sqrt(P / EI)
    return W / (2 * k) * tan(k * L / 2), 0.7 * euler(EI, L) > P


@worked
def coupling_rod(b, d, L, P, w, E):
    EI = E * b * d**3 / 12
    stress = P / (b * d) + w * EI / P * (1 / cos(L / 2 * sqrt(P / EI)) - 1) / (b * d**2 / 6)
    return stress, 0.7 * euler(EI, L) > P, euler(E * d * b**3 / 12, L) > P, stress < YIELD


@worked
def sagging_tie(L, EI, T, w):
    M = w * EI / T * (1 - 1 / cosh(L / 2 * sqrt(T / EI)))
    return M, (w * L**2 / 8 - M) / T < L / 80


@worked
def eurocode_resistance(L, A, rx, ry, f_y, E):
    relative = sqrt(f_y / euler(E, L / ry))
    Phi = (1 + 0.49 * (relative - 0.2) + relative**2) / 2
    return A * f_y / (Phi + sqrt(Phi**2 - relative**2)), ry < rx, relative > 0.2


@worked
def aisc_braced_column(L, A, rx, ry, f_y, E):
    s = L / rx
    return 0.9 * 0.658 ** (f_y / euler(E, s)) * f_y * A, s > L / 2 / ry, s < 4.71 * sqrt(E / f_y)


@worked
def permissible_stress(slenderness, f_y, E):
    critical = euler(E, slenderness)
    return (0.6 * critical * f_y / (critical**1.4 + f_y**1.4) ** (1 / 1.4),)


@worked
def short_concrete_column(A, A_sc, f_ck, f_y):
    return 0.4 * f_ck * (A - A_sc) + 0.67 * f_y * A_sc, A_sc > 0.008 * A, A_sc < 0.06 * A


@worked
def least_radius_of_a_box(b, d, t):
    inner_b, inner_d = b - 2 * t, d - 2 * t
    return sqrt((d * b**3 - inner_d * inner_b**3) / 12 / (b * d - inner_b * inner_d)), b < d


@worked
def second_moment_of_a_tee(d, b, t_f, t_w):
    A, moment, second = ((t_w * d**n + (b - t_w) * t_f**n) / n for n in (1, 2, 3))
    return (second - moment**2 / A,)


@worked
def equally_strong_channels(A, Ixx, Iyy, back):
    gap = 2 * (sqrt((Ixx - Iyy) / A) - back)
    return gap, gap > 0.05


@worked
def built_up_stanchion(A, Ixx, Iyy, back, L, gap, sigma_c, a, F):
    I = Iyy + A * (gap / 2 + back) ** 2
    return 2 * A * sigma_c / (1 + a * L**2 * A / I) / F, Ixx > I, L / sqrt(I / A) < 180


@worked
def pier_with_offset_load(b, d, P, ex, ey):
    share = 1 - 6 * ex / b - 6 * ey / d
    return P / (b * d) * share, share < -0.3, ex < b / 2, ey < d / 2


@worked
def kern_of_a_chimney(D, d):
    return (D**2 + d**2) / (8 * D), D - d > 0.4


@worked
def toe_of_a_dam(height, crest, base, water, masonry, fluid):
    block, wedge = masonry * height * crest, masonry * height * (base - crest) / 2
    weight = block + wedge
    e = (block * crest / 2 + wedge * (crest + (base - crest) / 3) + fluid * water**3 / 6) / weight - base / 2
    return weight / base * (1 + 6 * e / base), water < height, e > 0, e < base / 6


@worked
def braced_at_mid_height(L, EI):
    return euler(EI, L / 2), elastic(euler(EI, L / 2), EI / 200e9)


@worked
def stiffness_for_full_bracing(L, I, E):
    return 16 * euler(E * I, L) / L, elastic(euler(E * I, L / 2), I)


@worked
def post_on_a_soft_footing(L, EI, mu):
    P = root(lambda z: z * tan(z) - mu * L / EI, 0, pi / 2) ** 2 * EI / L**2
    return P, elastic(P, EI / 200e9)


@worked
def stepped_mast(L_1, I_1, L_2, I_2, E):
    def determinant(P):
        k_1, k_2 = sqrt(P / (E * I_1)), sqrt(P / (E * I_2))
        return k_1 * np.sin(k_1 * L_1) * np.sin(k_2 * L_2) - k_2 * cos(k_1 * L_1) * cos(k_2 * L_2)

    P = root(determinant, euler(E * I_2, 2 * (L_1 + L_2)), euler(E * I_1, 2 * (L_1 + L_2)))
    return P, elastic(P, I_2)


@worked
def fixed_end_moment(L, W, a):
    return -W * a * (L - a) ** 2 / L**2, a < L / 2


@worked
def stiffness_of_a_stepped_beam(L, EI, n):
    """From the flexibilities of the simply supported beam, by virtual work."""
    near, far, both = (L / (24 * EI) * (stiff / n + plain) for stiff, plain in ((7, 1), (1, 7), (2, 2)))
    return (far / (near * far - both**2),)


@worked
def portal_under_uniform_load(h, L, n, w):
    return (-w * L**2 / (6 * (n * h / L + 2)),)


@worked
def hoop_stress_at_the_bore(d_inner, d_outer, p):
    hoop = p * lame(d_inner, d_outer)
    return hoop, d_outer > 1.1 * d_inner, hoop + p < 355e6


@worked
def wall_of_a_pipe(D, p, limit):
    t = D / 2 * (sqrt((limit + p) / (limit - p)) - 1)
    return t, t > D / 20


@worked
def shrink_fit_pressure(d_inner, d_junction, d_outer, misfit, E):
    p = E * misfit / d_junction / (lame(d_inner, d_junction) + lame(d_junction, d_outer))
    return p, d_inner < d_junction, d_junction < d_outer, p * (1 + lame(d_junction, d_outer)) < YIELD


@worked
def compound_cylinder(r_inner, r_junction, r_outer, contact, p):
    hoop = p * lame(r_inner, r_outer) - contact * (1 + lame(r_inner, r_junction))
    return hoop, r_inner < r_junction, r_junction < r_outer, hoop + p < 355e6
