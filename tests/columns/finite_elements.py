"""An independent model of a column: cubic beam elements with a geometric stiffness, extrapolated in the mesh size."""

import math
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

import numpy as np
import scipy.linalg

import strutlab as sl


@dataclass
class Model:
    """`segments` are (length, EI, share). Every restraint and load acts at a joint, given by its index."""

    segments: list
    springs: dict  # joint -> (lateral, rotational)
    hinges: tuple = ()
    forces: dict = field(default_factory=dict)
    couples: dict = field(default_factory=dict)
    spread: dict = field(default_factory=dict)  # segment -> (load at its foot, load at its head)
    bow: float = 0  # of a half sine wave, free of stress

    @property
    def joints(self):
        return [0.0, *accumulate(length for length, _, _ in self.segments)]

    def column(self):
        last, joints = len(self.segments), self.joints
        base, top = (sl.Support(lateral=self.springs[n][0], rotational=self.springs[n][1]) for n in (0, last))
        return sl.Column(
            segments=[sl.Segment(length, EI=EI, thrust=share) for length, EI, share in self.segments],
            base=base,
            top=top,
            braces=[sl.Brace(joints[n], *spring) for n, spring in self.springs.items() if 0 < n < last],
            hinges=[joints[n] for n in self.hinges],
        )

    def loads(self):
        joints = self.joints
        return [
            *(sl.PointLoad(W, at=joints[n]) for n, W in self.forces.items()),
            *(sl.Couple(M, at=joints[n]) for n, M in self.couples.items()),
            *(sl.LinearLoad(*ends, start=joints[n], end=joints[n + 1]) for n, ends in self.spread.items()),
            *([sl.Bow(self.bow)] if self.bow else []),
        ]

    def _bow_at(self, x):
        wave = math.pi / self.joints[-1]
        return self.bow * np.sin(wave * x), self.bow * wave * np.cos(wave * x)

    def _matrices(self, each, P=0):
        size = 2 * (each * len(self.segments) + 1) + len(self.hinges)
        K, G, F = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size)
        for n, (length, EI, share) in enumerate(self.segments):
            h = length / each
            scale = np.outer([1, h, 1, h], [1, h, 1, h])
            bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale
            geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale
            for i, (a, b) in enumerate(pairwise(np.linspace(*self.spread.get(n, (0, 0)), each + 1))):
                dofs = 2 * (n * each + i) + np.arange(4)
                if i == 0 and n in self.hinges:
                    dofs[1] = size - 1 - self.hinges.index(n)
                K[np.ix_(dofs, dofs)] += EI / h**3 * bending
                G[np.ix_(dofs, dofs)] += share / (30 * h) * geometric
                F[dofs] += (
                    h / 60 * np.array([21 * a + 9 * b, h * (3 * a + 2 * b), 9 * a + 21 * b, -h * (2 * a + 3 * b)])
                )
                foot = self.joints[n] + i * h
                F[dofs] += P * share / (30 * h) * geometric @ [*self._bow_at(foot), *self._bow_at(foot + h)]
        free = np.ones(size, dtype=bool)
        for n, springs in self.springs.items():
            for dof, spring in enumerate(springs, 2 * n * each):
                free[dof] = spring != math.inf
                K[dof, dof] += spring if free[dof] else 0
        for offset, loads in enumerate((self.forces, self.couples)):
            for n, load in loads.items():
                F[2 * n * each + offset] += load
        return K[np.ix_(free, free)], G[np.ix_(free, free)], F[free], free

    def is_mechanism(self):
        K = self._matrices(2)[0]
        return np.linalg.matrix_rank(K, tol=1e-9) < len(K)

    def critical_loads(self, count):
        def on_mesh(each):
            K, G, _, _ = self._matrices(each)
            return 1 / scipy.linalg.eigh(G, K, eigvals_only=True)[::-1][:count]

        return (16 * on_mesh(24) - on_mesh(12)) / 15

    def deflections(self, P):
        """At each joint and at the middle of each segment."""

        def on_mesh(each):
            K, G, F, free = self._matrices(each, P)
            moves = np.zeros(len(free))
            moves[free] = np.linalg.solve(K - P * G, F)
            return moves[: len(free) - len(self.hinges) : each]

        return (16 * on_mesh(24) - on_mesh(12)) / 15 + self._bow_at(self.stations())[0]

    def stations(self):
        return np.interp(np.arange(0, len(self.joints) - 0.9, 0.5), range(len(self.joints)), self.joints)
