package org.adit.model.structure.lining;

import org.adit.model.mesh.tunnel.Alignment;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** The axis that a lining is built along, with stations along it and angles in degrees round it. */
public sealed interface TunnelAxis {
    /**
     * A cross-section. Angle 0 is the crown, global z projected, or global x for a shaft; angles grow by the right-hand rule, so towards
     * +x on an axis along y.
     *
     * @param centre where the axis passes through it
     * @param tangent of the axis; it is the normal unless the section stays upright on a gradient
     */
    record Slice(Vector3 centre, Vector3 normal, Vector3 tangent) {
        /** From −180 to 180. */
        double angle(Vector3 point) {
            Vector3 radial = point.minus(centre);
            return Math.toDegrees(Math.atan2(radial.dot(sideways()), radial.dot(crown())));
        }

        Vector3 crown() {
            Vector3 up = Vector3.Z.across(normal);
            return (up.length() > Axes.PARALLEL ? up : Vector3.X.across(normal)).unit();
        }

        /** Towards 90°. */
        Vector3 sideways() {
            return normal.cross(crown());
        }
    }

    /** Stations run from the origin. */
    record Straight(Vector3 origin, Vector3 direction) implements TunnelAxis {
        @Override
        public double station(Vector3 point) {
            return point.minus(origin).dot(direction);
        }

        @Override
        public Slice at(double station) {
            return new Slice(origin.plus(direction.times(station)), direction, direction);
        }
    }

    /**
     * That of a generated tunnel: stations are chainages, and sections are upright.
     *
     * @param right the distance of the bore from the alignment
     */
    record Aligned(Alignment alignment, double right) implements TunnelAxis {
        @Override
        public double station(Vector3 point) {
            return alignment.chainage(point);
        }

        @Override
        public Slice at(double station) {
            Vector3 heading = alignment.heading(station);
            return new Slice(
                    alignment.point(station, right).with(2, alignment.elevation(station)),
                    heading,
                    heading.with(2, alignment.gradient(station)).unit());
        }
    }

    double station(Vector3 point);

    Slice at(double station);

    default Slice through(Vector3 point) {
        return at(station(point));
    }

    default double angle(Vector3 point) {
        return through(point).angle(point);
    }

    /** The shortest turn from one angle to another. */
    static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }
}
