"""The same line by finite elements: gmsh's mesh of the right half, solved with scikit-fem."""

import math
from itertools import pairwise

import gmsh
import numpy as np
import skfem
from scipy.sparse.linalg import LinearOperator, eigs, splu
from skfem.helpers import curl, dot, grad

from support.cases import C0, ETA0


def static(line):
    """Z0 and velocity factor, by P2 elements in a box 3,000 times the wire's height.

    Under a lid the field dies away sideways within a few spacings.
    """
    size = 15 * (1 + line.lid / line.thickness) if line.lid else 3000 * _height(line)
    mesh, permittivity, wire, box = _mesh(line, size, growth=0.12)
    basis = skfem.Basis(mesh, skfem.ElementTriP2())
    form = skfem.BilinearForm(lambda u, v, w: w.er * dot(grad(u), grad(v)))

    def capacitance(er):
        stiffness, potential = form.assemble(basis, er=er[:, None] + 0 * basis.dx), basis.zeros()
        potential[basis.get_dofs(wire).all()] = 1
        fixed = basis.get_dofs(np.concatenate((wire, box))).all()
        potential = skfem.solve(*skfem.condense(stiffness, x=potential, D=fixed))
        return 2 * potential @ stiffness @ potential

    loaded, empty = capacitance(permittivity), capacitance(np.ones_like(permittivity))
    return ETA0 / math.sqrt(loaded * empty), math.sqrt(empty / loaded)


def full_wave(line, frequency):
    """Z0 = 2P/|I|² and velocity factor of the slowest mode (Lee, Sun and Cendes, 1991)."""
    k0 = 2 * math.pi * frequency / C0 * line.thickness
    mesh, permittivity, wire, box = _mesh(line, 2 * _height(line) + 25 / k0, growth=0.1)
    basis = skfem.Basis(mesh, skfem.ElementTriN2() * skfem.ElementTriP2(), intorder=6)
    k2 = k0**2 * permittivity[:, None] + 0 * basis.dx

    def matrix(form):
        return skfem.BilinearForm(form).assemble(basis, k2=k2)

    a = matrix(lambda e, z, f, y, w: curl(e) * curl(f) - w.k2 * dot(e, f))
    b = matrix(lambda e, z, f, y, w: dot(e + grad(z), f + grad(y)) - w.k2 * z * y)
    power = matrix(lambda e, z, f, y, w: dot(e + grad(z), f))
    free = basis.complement_dofs(basis.get_dofs(np.concatenate((wire, box))))
    a_free, b_free = a[free][:, free], b[free][:, free]
    shift = k0**2 * permittivity.max()
    factors = splu((a_free + shift * b_free).tocsc())
    operator = LinearOperator(a_free.shape, lambda x: factors.solve(b_free @ x), dtype=float)
    [value], vectors = eigs(operator, k=1, ncv=60, v0=np.ones(len(free)), tol=1e-10)
    beta, mode = math.sqrt(shift - 1 / value.real), basis.zeros()
    mode[free] = vectors[:, 0].real
    current = 2 * (b @ mode)[basis.get_dofs(wire).all("u^2")].sum()
    return ETA0 * k0 / beta * 2 * (mode @ power @ mode) / current**2, k0 / beta


def _height(line):
    return 1 + (line.mask + line.gap + line.coat + line.diameter / 2) / line.thickness


def _mesh(line, size, growth):
    """In substrate thicknesses: the mesh, each element's εr, and the wire's and box's facets."""
    a, centre = line.diameter / 2 / line.thickness, _height(line)
    b = a + line.coat / line.thickness
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    surface = 1 + line.mask / line.thickness
    ceiling = 1 + line.lid / line.thickness if line.lid else size
    _outline(a, b, centre, (surface, ceiling, size), touching=not line.gap)

    def spacing(_dim, _tag, x, y, *_):
        from_wire = abs(math.hypot(x, y - centre) - a) + 0.4 * a
        from_contact = math.hypot(x, y - surface) + 0.02 * min(b, 1) + centre - b - surface
        from_lid = math.hypot(x, y - ceiling) + ceiling - centre - a
        in_mask = 30 * (surface - 1) + abs(y - 1) + 0.02 * x if line.mask else math.inf
        along_board = abs(y - 1) + 2 + 0.1 * x
        return growth * min(
            from_wire, from_contact, from_lid, in_mask, along_board if size < 1000 else math.inf
        )

    gmsh.model.mesh.setSizeCallback(spacing)
    gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
    gmsh.model.mesh.generate(2)
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    regions = [gmsh.model.mesh.getElementsByType(2, tag)[1] for _, tag in gmsh.model.getEntities(2)]
    gmsh.finalize()

    points = np.zeros((2, int(tags.max()) + 1))
    points[:, tags] = coordinates.reshape(-1, 3).T[:2]
    used, triangles = np.unique(np.concatenate(regions), return_inverse=True)
    flat = skfem.MeshTri(points[:, used].copy(), triangles.reshape(-1, 3).T.copy())
    media = zip(
        regions, (line.er, *[line.mask_er] * bool(line.mask), 1, line.coat_er), strict=False
    )
    permittivity = np.concatenate([np.full(len(nodes) // 3, er) for nodes, er in media])

    def on_circle(radius):
        distance = np.hypot(flat.p[0], flat.p[1] - centre)
        return np.flatnonzero((abs(distance - radius) < 1e-9 * centre)[flat.facets].all(axis=0))

    # Quadratic elements, their edges bent onto the circles.
    mesh = skfem.MeshTri2.from_mesh(flat)
    for radius in {a, b}:
        middles = flat.nvertices + on_circle(radius)
        offset = mesh.doflocs[:, middles] - [[0], [centre]]
        mesh.doflocs[:, middles] = [[0], [centre]] + offset * radius / np.hypot(*offset)
    outside = flat.facets_satisfying(lambda p: p[0] > 0, boundaries_only=True)
    return mesh, permittivity, on_circle(a), np.setdiff1d(outside, on_circle(a))


def _outline(a, b, centre, box, touching):
    """The surfaces in order: substrate, any mask, air, any coat."""
    level, ceiling, size = box
    geo, points, lines = gmsh.model.geo, {}, {}

    def point(x, y):
        if (x, y) not in points:
            points[x, y] = geo.addPoint(x, y, 0)
        return points[x, y]

    def path(*corners):
        for start, end in pairwise(corners):
            if (end, start) in lines:
                yield -lines[end, start]
            elif start != end:
                if (start, end) not in lines:
                    lines[start, end] = geo.addLine(point(*start), point(*end))
                yield lines[start, end]

    def half_circle(radius, bottom):
        ends = bottom, (radius, centre), (0, centre + radius)
        return [
            geo.addCircleArc(point(*ends[i]), point(0, centre), point(*ends[i + 1])) for i in (0, 1)
        ]

    def surface(*curves):
        geo.addPlaneSurface([geo.addCurveLoop(curves)])

    bottom, top = (0, level) if touching else (0, centre - b), (0, centre + b)
    surface(*path((0, 0), (size, 0), (size, 1), (0, 1), (0, 0)))
    if level > 1:
        surface(*path((0, 1), (size, 1), (size, level), (0, level), (0, 1)))
    outer = half_circle(b, bottom)
    surface(*outer, *path(top, (0, ceiling), (size, ceiling), (size, level), (0, level), bottom))
    if b > a:
        inner = half_circle(a, (0, centre - a))
        down = [-curve for curve in inner[::-1]]
        surface(*outer, *path(top, (0, centre + a)), *down, *path((0, centre - a), bottom))
    geo.synchronize()
