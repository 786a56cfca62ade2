package org.adit.solver.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.adit.solver.Block;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.assembly.Conditions;
import org.adit.solver.constitutive.Property;
import org.adit.solver.field.Field;
import org.adit.solver.grid.Gridpoints;
import org.adit.solver.grid.Zones;
import org.adit.solver.kernel.KernelChoice;
import org.adit.solver.kernel.ZoneKernel;
import org.adit.solver.material.Law;
import org.adit.solver.material.Material;
import org.adit.solver.material.StrengthReduction;
import org.adit.solver.math.Vector3;
import org.adit.solver.multigrid.Multigrid;
import org.adit.solver.parallel.ThreadPool;
import org.adit.solver.structure.NodeState;
import org.adit.solver.structure.StructureSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every preconditioner must be: symmetric, positive definite, within its bound, and nearly as good on a large grid as on a small one. */
class PreconditionerTest {
    private enum Kind {
        SCHWARZ(AdditiveSchwarz::new, 60),
        MULTIGRID(assembly -> multigrid(assembly).orElseThrow(), 9);

        final Function<Assembly, Preconditioner> form;
        final int mostIterations;

        Kind(Function<Assembly, Preconditioner> form, int mostIterations) {
            this.form = form;
            this.mostIterations = mostIterations;
        }
    }

    /** A distorted block, fixed at its base and on rollers at one side. */
    private static Assembly block(int side, int threads) {
        return assembly(held(new Block(side, 0.2, Block.material("elastic"))), threads);
    }

    private static Block held(Block block) {
        Gridpoints gridpoints = block.grid.gridpoints();
        for (int g = 0; g < gridpoints.count(); g++) {
            Vector3 position = gridpoints.position(g);
            gridpoints.fixed.set(g, position.z() == 0 ? 7 : position.x() == 0 ? 1 : 0);
        }
        return block;
    }

    private static Assembly assembly(Block block, int threads) {
        return new Assembly(
                block.grid,
                block.kernel(threads, KernelChoice.SCALAR),
                new StructureSystem(new NodeState(), List.of(), List.of(), List.of(), false),
                new Conditions(Vector3.ZERO, false, 1, Optional.empty(), Conditions.Strength.FULL),
                new ThreadPool(threads));
    }

    private static Optional<Preconditioner> multigrid(Assembly assembly) {
        return multigrid(assembly, KernelChoice.SCALAR);
    }

    private static Optional<Preconditioner> multigrid(Assembly assembly, KernelChoice choice) {
        Law.Setting laws = new Law.Setting(assembly.grid().zones(), name -> Optional.empty(), StrengthReduction.NONE);
        return Multigrid.of(assembly, new ZoneKernel(assembly.grid(), laws, assembly.pool(), choice), () -> {});
    }

    private static Field noise(Assembly assembly, long seed) {
        Field field = assembly.force().blank();
        Random random = new Random(seed);
        Arrays.setAll(field.grid(), i -> random.nextGaussian());
        assembly.project(field);
        return field;
    }

    private static Field applied(Preconditioner preconditioner, Field r) {
        Field z = r.blank();
        preconditioner.apply(r, z);
        return z;
    }

    @ParameterizedTest
    @EnumSource
    void isSymmetricAndPositive(Kind kind) {
        Assembly assembly = block(12, 1);
        ThreadPool pool = assembly.pool();
        Preconditioner preconditioner = kind.form.apply(assembly);
        for (int seed = 0; seed < 6; seed += 2) {
            Field a = noise(assembly, seed);
            Field b = noise(assembly, seed + 1);
            double aa = a.dot(pool, applied(preconditioner, a));
            assertTrue(aa > 0);
            assertEquals(a.dot(pool, applied(preconditioner, b)), b.dot(pool, applied(preconditioner, a)), 1e-6 * aa);
        }
    }

    @ParameterizedTest
    @EnumSource
    void powerIterationStaysUnderTheBound(Kind kind) {
        Assembly assembly = block(12, 1);
        assertStaysUnderTheBound(assembly, kind.form.apply(assembly));
    }

    private static void assertStaysUnderTheBound(Assembly assembly, Preconditioner preconditioner) {
        ThreadPool pool = assembly.pool();
        Field u = noise(assembly, 1);
        Field force = u.blank();
        for (int i = 0; i < 30; i++) {
            u.scale(pool, 1 / Math.sqrt(u.dot(pool, u)));
            assembly.applyNegativeStiffness(u, force);
            double energy = -u.dot(pool, force);
            preconditioner.apply(force, u);
            assertTrue(u.dot(pool, force) <= preconditioner.bound() * energy);
        }
    }

    @ParameterizedTest
    @EnumSource
    void iterationsGrowSlowlyWithSize(Kind kind) {
        int small = iterations(kind, block(11, 1));
        int large = iterations(kind, block(22, 1));
        assertTrue(large <= kind.mostIterations, large + " iterations");
        // With a diagonal alone they would double.
        assertTrue(large < 1.6 * small, small + " iterations, then " + large);
    }

    /** A grid too small to coarsen is solved directly, so the matrix must be the kernel's own. */
    @Test
    void multigridInvertsASmallGrid() {
        assertInverts(block(4, 1));
    }

    private static void assertInverts(Assembly assembly) {
        Field u = noise(assembly, 1);
        Field force = u.blank();
        assembly.applyNegativeStiffness(u, force);
        force.scale(assembly.pool(), -1);
        assertArrayEquals(
                u.grid(), applied(multigrid(assembly).orElseThrow(), force).grid(), 1e-4);
    }

    @Test
    void theScalarAndTheVectorSmootherGiveTheSameBits() {
        Assembly assembly = block(9, 1);
        Field force = noise(assembly, 1);
        assertArrayEquals(
                applied(multigrid(assembly, KernelChoice.SCALAR).orElseThrow(), force)
                        .grid(),
                applied(multigrid(assembly, KernelChoice.VECTOR).orElseThrow(), force)
                        .grid());
    }

    @Test
    void multigridDeclinesABodyThatFloats() {
        Block block = new Block(9, 0.2, Block.material("elastic"));
        assertTrue(multigrid(assembly(block, 1)).isEmpty());
        for (int g = 0; g < 100; g++) {
            block.grid.gridpoints().fixed.set(g, 4);
        }
        assertTrue(multigrid(assembly(block, 1)).isEmpty(), "it can still slide on its base");
    }

    @Test
    void multigridCopesWithFlatZones() {
        Block block = held(new Block(14, 0, Block.material("elastic")));
        double[] position = block.grid.gridpoints().position.array();
        for (int i = 2; i < position.length; i += 3) {
            position[i] /= 10;
        }
        int count = iterations(Kind.MULTIGRID, assembly(block, 1));
        assertTrue(count <= 12, count + " iterations");
    }

    @Test
    void multigridCopesWithAStiffLayer() {
        Block block = held(new Block(14, 0.2, Block.material("elastic")));
        for (int zone = 7 * 14 * 14; zone < 8 * 14 * 14; zone++) {
            Material.set(block.zones, zone, Property.BULK, 1000 * Block.BULK);
            Material.set(block.zones, zone, Property.SHEAR, 1000 * Block.SHEAR);
        }
        int count = iterations(Kind.MULTIGRID, assembly(block, 1));
        assertTrue(count <= 20, count + " iterations");
    }

    /** Along a line most rows are copied from the point before. One copied past a change would leave the matrix unlike the kernel's. */
    @ParameterizedTest
    @ValueSource(ints = {5, 14})
    void rowsAreCopiedOnlyWhereNothingChanges(int side) {
        Block block = held(new Block(side, 0, Block.material("elastic")));
        int row = side + 1;
        Material.set(block.zones, 2 + side * (1 + side), Property.SHEAR, 50 * Block.SHEAR);
        Material.set(block.zones, 2 + side * (3 + side), Property.BULK, 50 * Block.BULK);
        block.zones.material.set(3 + side * (1 + 3 * side), Zones.NULL);
        block.grid.gridpoints().fixed.set(3 + row * (4 + 4 * row), 2);
        block.grid.gridpoints().position.array()[3 * (3 + row * (1 + 5 * row)) + 2] -= 0.4;
        Assembly assembly = assembly(block, 1);
        if (side == 5) {
            assertInverts(assembly);
        }
        assertStaysUnderTheBound(assembly, multigrid(assembly).orElseThrow());
    }

    @Test
    void multigridCopesWithGridpointsNumberedAtRandom() {
        Block block = new Block(14, 0.2, Block.material("elastic"));
        double[] position = block.grid.gridpoints().position.array();
        double[] before = position.clone();
        List<Integer> numbers = new ArrayList<>(
                IntStream.range(0, block.grid.gridpoints().count()).boxed().toList());
        Collections.shuffle(numbers, new Random(1));
        for (int g = 0; g < numbers.size(); g++) {
            System.arraycopy(before, 3 * g, position, 3 * numbers.get(g), 3);
        }
        int[] corners = block.zones.corners.array();
        Arrays.setAll(corners, i -> numbers.get(corners[i]));
        Assembly assembly = assembly(held(block), 1);
        assertStaysUnderTheBound(assembly, multigrid(assembly).orElseThrow());
        int count = iterations(Kind.MULTIGRID, assembly);
        assertTrue(count <= 12, count + " iterations");
    }

    /** To cut the residual a thousand times. */
    private static int iterations(Kind kind, Assembly assembly) {
        ConjugateGradients gradients = new ConjugateGradients(assembly, kind.form.apply(assembly), noise(assembly, 1));
        double first = gradients.iterate();
        int count = 1;
        while (gradients.iterate() > 1e-6 * first) {
            count++;
        }
        return count;
    }

    @ParameterizedTest
    @EnumSource
    void anyNumberOfThreadsGivesTheSameBits(Kind kind) {
        Assembly one = block(18, 1);
        Field r = noise(one, 1);
        assertArrayEquals(
                applied(kind.form.apply(one), r).grid(),
                applied(kind.form.apply(block(18, 3)), r).grid());
    }
}
