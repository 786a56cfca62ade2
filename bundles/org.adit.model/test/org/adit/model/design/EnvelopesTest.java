package org.adit.model.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class EnvelopesTest {
    private static final Envelopes PLAIN = Envelopes.of(new CrossSection(0.2, 40e6, 4e6, List.of()));

    /** 300 mm of 30 MPa concrete with 1000 mm²/m of 500 MPa steel, 50 mm from the +z face. */
    private static final Layer STEEL = new Layer(1e-3, 0.1, 500e6, 200e9);

    private static final Envelopes SINGLE = Envelopes.of(new CrossSection(0.3, 30e6, 3e6, List.of(STEEL)));
    private static final Envelopes DOUBLE =
            Envelopes.of(new CrossSection(0.3, 30e6, 3e6, List.of(STEEL, new Layer(1e-3, -0.1, 500e6, 200e9))));

    @Test
    void plainSectionFailsWhenAFibreReachesItsStrength() {
        assertEquals(1, PLAIN.moment().utilization(40e6 * 0.2, 0), 1e-12);
        assertEquals(1, PLAIN.moment().utilization(-4e6 * 0.2, 0), 1e-12);
        assertEquals(1, PLAIN.moment().utilization(0, -4e6 * 0.04 / 6), 1e-12);
        assertEquals(0.5, PLAIN.moment().utilization(18e6 * 0.2 / 2, 22e6 * 0.04 / 6 / 2), 1e-12);
    }

    @Test
    void pureShearCracksAtTheTensileStrength() {
        assertEquals(1, PLAIN.shear().utilization(0, 4e6 * 0.2 / 1.5), 1e-12);
        // σ = 12 and τ = 8 MPa have the principal stresses 16 and −4.
        assertEquals(1, PLAIN.shear().utilization(12e6 * 0.2, 8e6 * 0.2 / 1.5), 1e-12);
    }

    @Test
    void reinforcedSectionInPureThrustAndTension() {
        assertEquals(1, DOUBLE.moment().utilization(30e6 * (0.3 - 2e-3) + 2e-3 * 500e6, 0), 1e-9);
        assertEquals(1, DOUBLE.moment().utilization(-2e-3 * 500e6, 0), 1e-9);
    }

    @Test
    void reinforcedSectionInPureBending() {
        double block = 500e3 / 30e6;
        assertEquals(1, SINGLE.moment().utilization(0, 500e3 * (0.25 - block / 2)), 1e-4);
        // Bent the other way the steel lies 50 mm deep, and still yields.
        assertEquals(1, SINGLE.moment().utilization(0, -500e3 * (0.05 - block / 2)), 1e-3);
    }

    @Test
    void reinforcedSectionAtTheBalancedPoint() {
        double block = 0.8 * 0.25 * 0.0035 / (0.0035 + 0.0025);
        double concrete = 30e6 * block;
        assertEquals(
                1, SINGLE.moment().utilization(concrete - 500e3, concrete * (0.15 - block / 2) + 500e3 * 0.1), 1e-9);
    }

    @Test
    void everyPointOfAnOutlineIsFullyUsed() {
        for (Envelopes envelopes : List.of(PLAIN, SINGLE, DOUBLE)) {
            for (Envelope envelope : List.of(envelopes.moment(), envelopes.shear())) {
                assertEquals(envelope.outline().getFirst(), envelope.outline().getLast());
                envelope.outline()
                        .forEach(point -> assertEquals(1, envelope.utilization(point.thrust(), point.action()), 1e-6));
            }
        }
    }

    @Test
    void withoutTensileStrengthTheThrustMustStayInTheMiddleThird() {
        Envelopes dry = Envelopes.of(new CrossSection(0.3, 30e6, 0, List.of()));
        assertEquals(2 * 1e6 / 0.3 / 30e6, dry.moment().utilization(1e6, 1e6 * 0.05), 1e-12);
        assertTrue(Double.isInfinite(dry.moment().utilization(1e6, 1e6 * 0.051)));
    }

    /** The fibres pull with fr (t − x) at the middle of the crack, and the block pushes with 0.8 σc x at the depth 0.4 x. */
    @Test
    void fibresCarryTheirResidualStrengthBelowTheNeutralAxis() {
        Envelope fibres =
                Envelopes.of(new CrossSection(0.3, 30e6, 3e6, 1.5e6, List.of())).moment();
        assertEquals(1, fibres.utilization(-1.5e6 * 0.3, 0), 1e-9);
        assertEquals(1, fibres.utilization(30e6 * 0.3, 0), 1e-9);
        for (double thrust : new double[] {-2e5, 0, 3e6}) {
            double x = (thrust + 1.5e6 * 0.3) / (0.8 * 30e6 + 1.5e6);
            double moment = 1.5e6 * (0.3 - x) * (0.15 + 0.1 * x) + thrust * (0.15 - 0.4 * x);
            assertEquals(1, fibres.utilization(thrust, moment), 1e-4);
            assertEquals(1, fibres.utilization(thrust, -moment), 1e-4);
        }
    }
}
