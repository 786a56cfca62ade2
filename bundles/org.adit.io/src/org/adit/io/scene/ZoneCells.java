package org.adit.io.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adit.model.Model;
import org.adit.model.mesh.Faces;
import org.adit.model.quantity.Family;
import org.adit.solver.grid.Grid;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** Draws zones: the faces that no shown zone covers, and the section of each zone that the cut plane passes through. */
final class ZoneCells {
    private final Grid grid;
    private final Faces faces;
    private final SceneFrame frame;
    private final ZoneValues values;
    private final IntFunction<Vector3> vectors;

    ZoneCells(Model model, SceneFrame frame, ZoneValues values) {
        this(model, frame, values, gridpoint -> Vector3.ZERO);
    }

    /** Each vertex carries the vector of its gridpoint as its ordinate. */
    ZoneCells(Model model, SceneFrame frame, ZoneValues values, IntFunction<Vector3> vectors) {
        this.vectors = vectors;
        grid = model.grid();
        faces = model.ground().mesh().faces();
        this.frame = frame;
        this.values = values;
    }

    Cells of(IntPredicate shown) {
        var cells = new CellBuilder(Family.ZONE, frame);
        var visible = new BitSet();
        IntStream.range(0, grid.zones().count()).filter(shown).forEach(visible::set);
        visible.stream().forEach(zone -> {
            for (int side = 0; side < Faces.SIDES && !frame.slices(); side++) {
                int face = Faces.of(zone, side);
                int twin = faces.across(face);
                if ((twin < 0 || !visible.get(Faces.zone(twin))) && faces.exists(face)) {
                    add(cells, face);
                }
            }
            if (frame.cuts()) {
                cells.addWhole(
                        grid.zones().id(zone),
                        section(
                                zone,
                                gridpoint -> frame.keeps(grid.gridpoints().position(gridpoint)),
                                frame::crossing,
                                frame.normal()));
            }
        });
        return cells.build();
    }

    Cells faces(int[] chosen) {
        var cells = new CellBuilder(Family.ZONE, frame);
        IntStream.of(chosen).forEach(face -> add(cells, face));
        return cells.build();
    }

    Cells points(int[] gridpoints) {
        var cells = new CellBuilder(Family.GRIDPOINT, frame);
        IntStream.of(gridpoints)
                .forEach(gridpoint -> cells.add(grid.gridpoints().id(gridpoint), List.of(vertex(0, gridpoint))));
        return cells.build();
    }

    private void add(CellBuilder cells, int face) {
        int zone = Faces.zone(face);
        cells.add(
                grid.zones().id(zone),
                IntStream.of(faces.gridpoints(face))
                        .mapToObj(gridpoint -> vertex(zone, gridpoint))
                        .toList());
    }

    /**
     * The edges of a zone cross a surface at the corners of a polygon, which are ordered by their angle about its normal.
     *
     * @param inside whether a gridpoint lies on the one side
     * @param crossing from a vertex on that side and one on the other
     */
    List<Vertex> section(int zone, IntPredicate inside, BinaryOperator<Vertex> crossing, Vector3 normal) {
        int kept = 0;
        for (int corner = 0; corner < 8; corner++) {
            kept |= inside.test(grid.zones().corner(zone, corner)) ? 1 << corner : 0;
        }
        if (kept == 0 || kept == 0xff) {
            return List.of();
        }
        List<Vertex> corners = new ArrayList<>();
        for (int from = 0; from < 8; from++) {
            for (int axis = 1; axis < 8; axis *= 2) {
                if ((kept >> from & 1) > (kept >> (from ^ axis) & 1)) {
                    corners.add(crossing.apply(
                            vertex(zone, grid.zones().corner(zone, from)),
                            vertex(zone, grid.zones().corner(zone, from ^ axis))));
                }
            }
        }
        Vector3 middle = corners.stream()
                .map(Vertex::position)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / corners.size());
        Axes plane = Axes.normalTo(normal, Vector3.Y);
        corners.sort(Comparator.comparingDouble(corner -> {
            Vector3 local = plane.toLocal(corner.position().minus(middle));
            return Math.atan2(local.y(), local.x());
        }));
        return corners;
    }

    private Vertex vertex(int zone, int gridpoint) {
        return new Vertex(
                grid.gridpoints().position(gridpoint),
                frame.moved().ofGridpoint(gridpoint),
                vectors.apply(gridpoint),
                values.at(zone, gridpoint));
    }
}
