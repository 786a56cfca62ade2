package org.adit.io.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adit.model.Model;
import org.adit.model.geometry.GeometrySet;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.grid.Gridpoints;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/**
 * The box around a model, the displacements that deform it, and the plane that cuts it: points with normal · p ≤ offset are kept.
 *
 * @param normal zero where nothing is cut
 * @param slices whether only the plane itself is shown
 */
record SceneFrame(Vector3 centre, Vector3 size, Vector3 normal, double offset, boolean slices, Displacements moved) {
    /** The plane stands this share of the model's size off its nominal place, where it would often lie in zone faces. */
    private static final double NUDGE = 1e-7;

    static SceneFrame of(Model model) {
        return of(model, Optional.empty());
    }

    static SceneFrame of(Model model, Optional<StageChange> change) {
        var lower = new Vector3(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);
        Vector3 upper = lower.times(-1);
        Gridpoints gridpoints = model.grid().gridpoints();
        Parts parts = model.structure().parts();
        List<Node> nodes = parts.declared.getNodes();
        int points = gridpoints.count() + nodes.size();
        for (int i = 0; i < points; i++) {
            Vector3 point = i < nodes.size() ? parts.position(nodes.get(i)) : gridpoints.position(i - nodes.size());
            lower = lower.min(point);
            upper = upper.max(point);
        }
        if (points == 0) {
            // Terrain often reaches far beyond the grid, so geometry counts only where there is nothing else.
            Vector3[] box = GeometrySet.box(model.geometry().all().stream().flatMap(GeometrySet::positions));
            lower = box[0];
            upper = box[1];
        }
        return new SceneFrame(
                lower.plus(upper).times(0.5),
                upper.minus(lower),
                Vector3.ZERO,
                0,
                false,
                new Displacements(model, change));
    }

    /** The plane is moved towards the middle of the model, so that one on its boundary still finds zones. */
    SceneFrame cut(Cut cut) {
        if (cut.keep() == Cut.Keep.ALL) {
            return this;
        }
        Vector3 unit = cut.unitNormal().times(cut.keep() == Cut.Keep.FRONT ? -1 : 1);
        double level = unit.dot(cut.origin().orElse(centre));
        return new SceneFrame(
                centre,
                size,
                unit,
                level + Math.copySign(NUDGE * size.length(), unit.dot(centre) - level),
                cut.keep() == Cut.Keep.SURFACE,
                moved);
    }

    String describe(Cut cut) {
        return describe(cut.origin().orElse(centre), cut.unitNormal());
    }

    /** A plane in words. */
    static String describe(Vector3 origin, Vector3 unitNormal) {
        return IntStream.range(0, 3)
                .filter(axis -> unitNormal.with(axis, 0).length() < 1e-6)
                .mapToObj(axis -> "xyz".charAt(axis) + " = " + Digits.of(Math.rint(1e4 * origin.get(axis)) / 1e4, 9))
                .findFirst()
                .orElse("through " + brief(origin, 7) + ", normal " + brief(unitNormal, 2));
    }

    private static String brief(Vector3 vector, int digits) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Digits.of(Math.rint(1e3 * vector.get(axis)) / 1e3, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Whether a point lies in the plane. */
    boolean touches(Vector3 point) {
        return Math.abs(normal.dot(point) - offset) <= 100 * NUDGE * size.length();
    }

    boolean shows(Vector3 point) {
        return slices ? touches(point) : keeps(point);
    }

    boolean cuts() {
        return normal.length() > 0;
    }

    boolean keeps(Vector3 point) {
        return !(normal.dot(point) > offset);
    }

    /** It is found from the kept end, so that the cells at an edge agree. */
    Vertex crossing(Vertex from, Vertex to) {
        if (!keeps(from.position())) {
            return crossing(to, from);
        }
        return from.towards(
                to,
                (offset - normal.dot(from.position()))
                        / normal.dot(to.position().minus(from.position())));
    }
}
