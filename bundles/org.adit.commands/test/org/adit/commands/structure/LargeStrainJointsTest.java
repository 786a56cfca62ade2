package org.adit.commands.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.adit.commands.Trial;
import org.junit.jupiter.api.Test;

class LargeStrainJointsTest {
    private static final String SECTION = "structure liner property isotropic 30e9 0.2 thickness 0.3\n";

    /** Two staggered rings in stiff ground, whose ring joint slips on soft packers. */
    private static Trial staggered() {
        return Trial.run("""
model large-strain on
zone create cylindrical-shell point 1 (12,0,0) point 2 (0,3,0) point 3 (0,0,12) dimension 3 3 3 3 size 2 2 6 ratio 2 1 1
zone reflect origin (0,0,0) normal (0,0,1)
zone reflect origin (0,0,0) normal (1,0,0)
zone cmodel assign elastic
zone property young 80e6 poisson 0.3
zone initialize stress xx -3e5 yy -3e5 zz -3e5
zone gridpoint fix velocity-y
zone gridpoint fix velocity range cylinder end-1 (0,-1,0) end-2 (0,4,0) radius 11.5 not
structure liner create by-zone-face range cylinder end-1 (0,0.1,0) end-2 (0,2.9,0) radius 3.01
structure liner property isotropic 35e9 0.2 thickness 0.3 coupling-stiffness-normal 1e10 coupling-stiffness-shear 1e9 coupling-cohesion-shear 1e9
structure liner segments count 6 first-angle 15 ring-width 1.5 stagger 30 janssen 0.17 ring-stiffness-shear 1e8
structure node fix symmetry normal (0,1,0) range union position-y 0 position-y 3
model solve
structure liner list joints
""");
    }

    private static double greatest(double[] values) {
        return DoubleStream.of(values).map(Math::abs).max().orElseThrow();
    }

    /** The example on a coarse grid, up to its surcharge. */
    private static Trial example(String largeStrain) throws IOException {
        String deck = Files.readString(Path.of(System.getProperty("adit.root"), "examples", "segmental-tunnel.dat"));
        return Trial.run(deck.substring(0, deck.indexOf("; --- A surcharge"))
                        .replace("size 2 8 12 6", "size 2 4 6 4")
                        .replace("large-strain off", "large-strain " + largeStrain)
                + "structure liner list joints");
    }

    /** The rings ovalise by a thousandth of their radius, so second-order effects are of that order of the thrust. */
    @Test
    void aSmallDistortionGivesTheForcesOfSmallStrainWhereJointsMeet() throws IOException {
        Trial small = example("off");
        Trial large = example("on");
        double thrust = greatest(small.reals("thrust"));
        for (String force : List.of("thrust", "shear")) {
            assertArrayEquals(small.reals(force), large.reals(force), 0.002 * thrust, force);
        }
        assertEquals(List.of(), large.warnings());
    }

    /** Only the staggered joints' give disturbs the symmetry. */
    @Test
    void aUniformPressureMakesNoShear() {
        Trial trial = staggered();
        assertTrue(greatest(trial.reals("shear")) < 0.001 * greatest(trial.reals("thrust")));
    }

    /** Each slot lies in a plane of symmetry of the problem, and its ends in two more.  */
    @Test
    void aSlotThatClosesUnderAUniformPressureHasNoShear() {
        Trial trial = Trial.run("""
model large-strain on
zone create cylindrical-shell point 1 (15,0,0) point 2 (0,2,0) point 3 (0,0,15) dimension 3 3 3 3 size 2 2 6 ratio 2 1 1
zone reflect origin (0,0,0) normal (0,0,1)
zone reflect origin (0,0,0) normal (1,0,0)
zone cmodel assign elastic
zone property young 80e6 poisson 0.3
zone initialize stress xx -15e5 yy -15e5 zz -15e5
zone gridpoint fix velocity-y
zone gridpoint fix velocity range cylinder end-1 (0,-1,0) end-2 (0,3,0) radius 14.5 not
structure liner create by-zone-face cross-diagonal range cylinder end-1 (0,0.1,0) end-2 (0,1.9,0) radius 3.01
structure liner property isotropic 35e9 0.2 thickness 0.3 coupling-stiffness-normal auto coupling-stiffness-shear auto coupling-friction-shear 5
structure liner slots count 4 first-angle 45 yield-thrust 8e5 travel 0.2
structure node fix symmetry normal (0,1,0) range union position-y 0 position-y 2
model solve
structure liner list joints
""");
        assertTrue(greatest(trial.reals("closure")) > 0.05);
        assertEquals(0, greatest(trial.reals("shear")), 0.01 * 8e5);
    }

    /** One ring has slipped 20 mm off the other. Both then turn by 0.3 rad about a skew axis, on the chords of their circles. Steps of Δθ leave an error of at most θ Δθ/2 of the slip, which is 300 N/m of thrust. */
    @Test
    void aRigidRotationChangesNoJointForce() {
        Trial trial =
                Trial.run("model large-strain on\nzone geometry-update 1\n" + Rings.free(12, 0, 2, 2) + SECTION + """
structure liner segments count 3 ring-width 1 stagger 60 stiffness-rotation 1e8 ring-stiffness-shear 1e7 ring-stiffness-normal 1e8
structure node system-local x (1,0,0) y (0,1,0)
structure node fix system-local velocity rotation
structure node initialize velocity (2e-3,-1e-4,0) range group 'Ring 2'
model cycle 10
structure liner list joints
""");
        double[] thrust = trial.reals("thrust");
        double[] shear = trial.reals("shear");
        assertEquals(1e8 * 1e-3, greatest(thrust), 1);
        assertEquals(1e7 * 0.02, greatest(shear), 1);
        trial.then("""
fish define turn
    local spin = vector(2, 1, 2) * 1e-3 / 3
    loop local step (1, 300)
        loop foreach local node struct.node.list
            local v = math.cross(spin, struct.node.pos(node))
            v = v + math.cross(spin, v) / 2
            loop local i (1, 3)
                struct.node.vel.local(node, i) = v(i)
                struct.node.vel.local(node, i + 3) = spin(i)
            end_loop
        end_loop
        command
            model cycle 1
        end_command
    end_loop
end
[turn]
structure liner list joints
""");
        assertArrayEquals(thrust, trial.reals("thrust"), 0.002 * greatest(shear));
        assertArrayEquals(shear, trial.reals("shear"), 0.002 * greatest(shear));
    }
}
