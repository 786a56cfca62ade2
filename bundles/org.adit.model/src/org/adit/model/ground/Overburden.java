package org.adit.model.ground;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adit.model.mesh.FaceProjection;
import org.adit.model.mesh.Faces;
import org.adit.model.mesh.Mesh;
import org.adit.solver.grid.ZoneMeans;
import org.adit.solver.grid.Zones;
import org.adit.solver.math.Axes;
import org.adit.solver.math.BoxTree;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/**
 * The mass of ground, per unit of level area, above each zone's centroid. A ray goes up from zone to zone until it meets one whose
 * own result can be used, so the work grows linearly. The result is exact for level layers on any grid.
 */
final class Overburden {
    /** A ray that has crossed this many zones takes over the result of the next, though its centroid lies beside the ray. */
    private static final int LONGEST_WALK = 12;

    private static final int WALKS = 256;
    private static final double SLACK = 1e-6;

    private final Mesh mesh;
    private final Faces faces;
    private final Zones zones;
    private final Axes axes;
    private final double[] masses;
    /** For each zone, its depth in the high half and its index in the low one. A zone uses the results of those with smaller keys only. */
    private final long[] keys;
    /** The zone whose result is to be added to each one's own, or −1. */
    private final int[] above;

    /** The open faces that look down, through which a ray may enter the grid again. */
    private final int[] ceilings;

    private final BoxTree ceilingPlan;

    Overburden(Mesh mesh, Vector3 up, ThreadPool pool) {
        this.mesh = mesh;
        faces = mesh.faces();
        zones = mesh.grid().zones();
        axes = Axes.normalTo(up, Vector3.Y);
        ceilings = IntStream.range(0, Faces.SIDES * zones.count())
                .filter(face -> faces.exists(face)
                        && faces.across(face) == Faces.NONE
                        && faces.area(face).unit().dot(up) < -SLACK)
                .toArray();
        ceilingPlan = new BoxTree(ceilings.length, this::plan);
        masses = new double[zones.count()];
        keys = new long[masses.length];
        above = new int[masses.length];
        Arrays.fill(above, -1);
        pool.over(keys.length, (index, from, to) -> {
            for (int zone = from; zone < to; zone++) {
                keys[zone] = key(zone);
            }
        });
        pool.over(masses.length, WALKS, (index, from, to) -> {
            for (int zone = from; zone < to; zone++) {
                masses[zone] = walk(zone);
            }
        });
        Arrays.sort(keys);
        for (long key : keys) {
            int zone = (int) key;
            masses[zone] += above[zone] < 0 ? 0 : masses[above[zone]];
        }
    }

    double mass(int zone) {
        return masses[zone];
    }

    private long key(int zone) {
        int bits = Float.floatToIntBits((float) -centroid(zone).dot(axes.z()));
        return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | zone;
    }

    /** The mass up to the surface, or up to the level of a zone that it notes in {@link #above}. */
    private double walk(int start) {
        Vector3 up = axes.z();
        Vector3 point = centroid(start);
        double mass = 0;
        int zone = start;
        for (int crossed = 1; crossed <= zones.count(); crossed++) {
            int exit = Faces.NONE;
            double rise = Double.POSITIVE_INFINITY;
            for (int face = Faces.of(zone, 0); face < Faces.of(zone + 1, 0); face++) {
                Vector3 area = faces.area(face);
                double height = area.dot(up) > SLACK * area.length() ? height(face, area, point) : Double.NaN;
                if (height < rise) {
                    rise = height;
                    exit = face;
                }
            }
            if (exit == Faces.NONE) {
                break;
            }
            mass += density(zone) * rise;
            point = point.plus(up.times(rise));
            int entry = faces.across(exit);
            if (entry == Faces.NONE) {
                entry = ceiling(point, zone);
                if (entry == Faces.NONE) {
                    break;
                }
                point = point.plus(up.times(height(entry, point)));
            }
            zone = Faces.zone(entry);
            Vector3 offset = centroid(zone).minus(point);
            if (keys[zone] < keys[start]
                    && (crossed >= LONGEST_WALK || offset.across(up).length() <= SLACK * offset.length())) {
                above[start] = zone;
                return mass + density(zone) * offset.dot(up);
            }
        }
        return mass;
    }

    /** The lowest open face above a point, or at it within a hundredth of the face's size. */
    private int ceiling(Vector3 point, int leaving) {
        int[] lowest = {Faces.NONE};
        ceilingPlan.near(axes.toLocal(point).with(2, 0), SLACK, i -> {
            int face = ceilings[i];
            double height = height(face, point);
            if (Faces.zone(face) != leaving
                    && height > -0.01 * Math.sqrt(faces.area(face).length())
                    && (lowest[0] == Faces.NONE || height < height(lowest[0], point))
                    && FaceProjection.of(mesh, face, point.plus(axes.z().times(height)))
                            .isOnFace(SLACK)) {
                lowest[0] = face;
            }
        });
        return lowest[0];
    }

    /** How far above a point the plane of a face lies. */
    private double height(int face, Vector3 point) {
        return height(face, faces.area(face), point);
    }

    private double height(int face, Vector3 area, Vector3 point) {
        return faces.centroid(face).minus(point).dot(area) / area.dot(axes.z());
    }

    private void plan(int ceiling, double[] box) {
        List<Vector3> corners = IntStream.of(faces.gridpoints(ceilings[ceiling]))
                .mapToObj(gridpoint -> axes.toLocal(mesh.grid().gridpoints().position(gridpoint))
                        .with(2, 0))
                .toList();
        corners.stream().reduce(Vector3::min).orElseThrow().store(box, 0);
        corners.stream().reduce(Vector3::max).orElseThrow().store(box, 3);
    }

    private double density(int zone) {
        return zones.isNull(zone) ? 0 : ZoneMeans.wetDensity(mesh.grid(), zone);
    }

    private Vector3 centroid(int zone) {
        return ZoneMeans.centroid(mesh.grid(), zone);
    }
}
