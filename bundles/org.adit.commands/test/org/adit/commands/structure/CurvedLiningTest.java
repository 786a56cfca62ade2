package org.adit.commands.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.commands.Trial;
import org.adit.deck.source.Severity;
import org.adit.model.quantity.Family;
import org.adit.model.structure.declared.Beam;
import org.adit.model.structure.declared.Cable;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.math.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tunnel of 3 m radius and 32 facets runs 3 m along y, and then turns right about (30,3), rising by 4 %. */
class CurvedLiningTest {
    private static final String LEGS = " gradient 4 straight 3 curve 9 radius 30 right";
    private static final String LINED = """
zone generate tunnel circle radius 3 %s round 1.5 zone-size 0.59 zone-length 1.5 cover 2 beside 2 below 2 ratio 2
zone cmodel assign elastic
zone property young 1e9 poisson 0.3
zone cmodel assign null range group 'tunnel'
structure liner create by-zone-face range group 'wall'
structure liner property isotropic 30e9 0.2 thickness 0.3 coupling-stiffness-normal auto coupling-stiffness-shear auto
""";

    private static Trial built(String command) {
        return Trial.run(LINED.formatted(LEGS) + "structure liner " + command);
    }

    private static double chainage(Vector3 point) {
        return point.y() <= 3 ? point.y() : 3 + 30 * Math.atan2(point.y() - 3, 30 - point.x());
    }

    /** From the crown. */
    private static double angle(Vector3 point) {
        double right = point.y() <= 3 ? point.x() : 30 - Math.hypot(point.y() - 3, 30 - point.x());
        return Math.toDegrees(Math.atan2(right, point.z() - 0.04 * chainage(point)));
    }

    private static List<Vector3> places(Trial trial, String list) {
        trial.then("structure " + list);
        double[] x = trial.reals("x");
        double[] y = trial.reals("y");
        double[] z = trial.reals("z");
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Vector3(x[i], y[i], z[i]))
                .toList();
    }

    @Test
    void ringsFollowTheCurve() {
        Trial trial = built("segments count 4 ring-width 3 stagger 45 alignment" + LEGS);
        List<Vector3> ends = places(trial, "liner list joints range group 'Ring Joints'");
        assertEquals(3 * 2 * 32, ends.size());
        ends.forEach(end -> assertEquals(0, Math.IEEEremainder(chainage(end), 3), 1e-6));
        for (int ring = 0; ring < 4; ring++) {
            double middle = 3 * ring + 1.5;
            List<Vector3> joints = places(trial, "liner list joints range group 'Longitudinal Joints'").stream()
                    .filter(end -> Math.abs(chainage(end) - middle) < 1e-6)
                    .toList();
            assertEquals(2 * 4, joints.size());
            for (Vector3 end : joints) {
                assertEquals(0, Math.IEEEremainder(angle(end) - 45 * ring, 90), 1e-6);
            }
        }
        assertEquals(List.of(), trial.warnings());
    }

    /** The radius of the curve is a thousand times the tunnel's. */
    @Test
    void theJointsOfASlightCurveCarryWhatThoseOfAStraightDo() {
        Function<String, double[]> moments =
                legs -> DoubleStream.of(Trial.run(LINED.formatted(legs).replace("0.59", "1.2") + """
zone initialize stress xx -0.9e6 yy -1e6 zz -1e6
zone gridpoint fix velocity range union group 'top' group 'bottom' group 'left' group 'right' group 'front' group 'back'
structure liner segments count 4 ring-width 1.5 stiffness-rotation 1e8 alignment %s
model solve
structure liner list joints range group 'Longitudinal Joints'
""".formatted(legs))
                                .reals("moment"))
                        .sorted()
                        .toArray();
        double[] straight = moments.apply("straight 3");
        assertTrue(straight[0] < -1e3);
        assertArrayEquals(straight, moments.apply("curve 3 radius 3000 left"), -0.02 * straight[0]);
    }

    @Test
    void ribsLieInRadialPlanes() {
        Trial trial = built("ribs spacing 2.3 offset 0.1 group 'ribs' alignment" + LEGS);
        Parts parts = trial.model().structure().parts();
        Set<Long> rows = new TreeSet<>();
        for (Element element : parts.elements.all()) {
            if (element instanceof Beam) {
                for (Node node : element.getNodes()) {
                    assertEquals(0, Math.IEEEremainder(chainage(parts.position(node)), 2.3), 1e-4);
                    rows.add(Math.round(chainage(parts.position(node)) / 2.3));
                }
            }
        }
        assertEquals(6, rows.size());
        assertEquals(6 * 32, Decks.count(trial, Family.BEAM));
        assertEquals(List.of(), trial.warnings());
    }

    /** The range takes a few elements beyond the last row, on the inside of the curve. */
    @Test
    void boltsStayAtTheCrown() {
        Trial trial = built("bolts spacing 2 1.5 segments 1 staggered between -5 5 alignment" + LEGS
                + " length 1 range position-y 0.1 10.5");
        Parts parts = trial.model().structure().parts();
        List<Vector3> heads = parts.elements.all().stream()
                .filter(Cable.class::isInstance)
                .map(bolt -> parts.position(bolt.getNodes().getFirst()))
                .toList();
        assertEquals(4, heads.size());
        for (Vector3 head : heads) {
            assertEquals(0, angle(head), 1e-3);
            assertEquals(0, Math.IEEEremainder(chainage(head) - 1.5, 3), 1e-6);
        }
    }

    @Test
    void eachOfTwinBoresHasItsOwnAxis() {
        String legs = " start (500,900,20) azimuth 40 curve 6 radius 60 left";
        Trial trial =
                Trial.run(LINED.formatted("twin 10" + legs).replace("group 'wall'", "group 'wall' group 'left bore'")
                        + "structure liner segments count 4 ring-width 3 alignment" + legs
                        + " shift -5\nstructure liner list joints range group 'Longitudinal Joints'");
        assertEquals(4 * 4 * 2, trial.reals("z").length);
        DoubleStream.of(trial.reals("z")).forEach(z -> assertEquals(0, Math.IEEEremainder(z - 20, 3), 1e-6));
        assertEquals(List.of(), trial.warnings());
    }

    /** The curve turns by under 4°. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ribs spacing 1",
                "bolts spacing 2 length 1",
                "segments count 4",
                "segments count 4 ring-width 3",
                "slots angles 90 yield-thrust 1e6 travel 0.1"
            })
    void aStraightAxisOnAGentleCurveIsNeverTakenInSilence(String command) {
        Trial trial = Trial.run(LINED.formatted("curve 12 radius 200 left"));
        trial.attempt("structure liner " + command);
        assertTrue(Stream.of(Severity.WARNING, Severity.ERROR)
                .flatMap(severity -> trial.diagnostics(severity).stream())
                .anyMatch(diagnostic -> diagnostic.text().contains("'alignment'")));
    }

    @Test
    void anAlignmentExcludesAnAxis() {
        assertTrue(built("list")
                .error("structure liner ribs spacing 1 axis (0,1,0) alignment straight 5")
                .contains("takes the place"));
    }
}
