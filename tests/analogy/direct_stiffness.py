"""A plane frame by the direct stiffness method, to set against the column analogy.

Straight prismatic elements that do not stretch: each length, and each support, is a constraint with a multiplier.
"""

from dataclasses import dataclass, field

import numpy as np

GAUSS = np.polynomial.legendre.leggauss(4)


@dataclass
class Element:
    """`points` holds (distance, Fx, Fy, anticlockwise couple)."""

    start: str
    end: str
    EI: float
    points: list = field(default_factory=list)

    def spread(self, near, far, first, last, direction):
        """Gauss points carry a linear load exactly, since the shape functions are cubic."""
        for place, weight in zip(*GAUSS, strict=True):
            share = (place + 1) / 2
            size = (first + (last - first) * share) * weight * (far - near) / 2
            self.points.append((near + (far - near) * share, size * direction[0], size * direction[1], 0))


def element_matrices(element, nodes):
    chord = np.subtract(nodes[element.end], nodes[element.start])
    L = np.hypot(*chord)
    c, s = chord / L
    turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
    k, loads, bending = np.zeros((6, 6)), np.zeros(6), [1, 2, 4, 5]
    k[np.ix_(bending, bending)] = (element.EI / L**3) * np.array(
        [
            [12, 6 * L, -12, 6 * L],
            [6 * L, 4 * L**2, -6 * L, 2 * L**2],
            [-12, -6 * L, 12, -6 * L],
            [6 * L, 2 * L**2, -6 * L, 4 * L**2],
        ]
    )
    for at, fx, fy, couple in element.points:
        u = at / L
        shapes = np.array([1 - 3 * u**2 + 2 * u**3, L * u * (1 - u) ** 2, 3 * u**2 - 2 * u**3, L * u**2 * (u - 1)])
        slopes = np.array([6 * u * (u - 1) / L, (1 - u) * (1 - 3 * u), 6 * u * (1 - u) / L, u * (3 * u - 2)])
        loads[bending] += (c * fy - s * fx) * shapes + couple * slopes
        loads[[0, 3]] += (c * fx + s * fy) * np.array([1 - u, u])
    return turn.T @ k @ turn, turn.T @ loads, np.array([-c, -s, 0, c, s, 0])


def analyse(nodes, elements, supports, forces=None, hinges=()):
    """Moments, reactions and movements, under the names and with the signs that strutlab uses."""
    index = {node: 3 * n for n, node in enumerate(nodes)}
    spare = {node: 3 * len(nodes) + n for n, node in enumerate(hinges)}
    size = 3 * len(nodes) + len(hinges)
    K, F, constraints, kept = np.zeros((size, size)), np.zeros(size), [], []
    for element in elements:
        k, loads, stretch = element_matrices(element, nodes)
        i, j = index[element.start], index[element.end]
        freedoms = [i, i + 1, spare.get(element.start, i + 2), j, j + 1, j + 2]
        K[np.ix_(freedoms, freedoms)] += k
        F[freedoms] += loads
        constraints.append(np.zeros(size))
        constraints[-1][freedoms] = stretch
        kept.append((element, freedoms, k, loads))
    for node, force in (forces or {}).items():
        F[index[node] : index[node] + 2] += force
    ways = {"fixed": (0, 1, 2), "pinned": (0, 1), "roller": (1,)}
    held = [(node, way) for node, kind in supports.items() for way in ways[kind]]
    C = np.array(constraints + [np.eye(size)[index[node] + way] for node, way in held])
    system = np.block([[K, C.T], [C, np.zeros((len(C), len(C)))]])
    solution = np.linalg.solve(system, np.concatenate([F, np.zeros(len(C))]))
    found = {}
    for element, freedoms, k, loads in kept:
        ends = k @ solution[freedoms] - loads
        found[f"M_{element.start}"], found[f"M_{element.end}"] = -ends[2], ends[5]
    for node, i in index.items():
        found |= {f"dx_{node}": solution[i], f"dy_{node}": solution[i + 1]}
        found |= {} if node in hinges else {f"rotation_{node}": -solution[i + 2]}
    for (node, way), multiplier in zip(held, solution[size + len(elements) :], strict=True):
        found |= {f"{'HV'[way]}_{node}": -multiplier} if way < 2 else {}
    return found
