package org.adit.solver.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.adit.solver.constitutive.Property;
import org.adit.solver.fault.ModelException;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.grid.ZoneMeans;
import org.adit.solver.grid.Zones;
import org.adit.solver.material.Elasticity;
import org.adit.solver.material.Law;
import org.adit.solver.material.Laws;
import org.adit.solver.material.Material;
import org.adit.solver.material.Materials;
import org.adit.solver.material.StiffnessBound;
import org.adit.solver.parallel.ThreadPool;
import org.adit.solver.storage.Column;
import org.adit.solver.storage.Doubles;

/** What the kernel needs of each zone, checked and padded to whole blocks. */
final class ZoneTable {
    private static final double SINGLE_ROUNDING = 1.2e-7;
    private static final int CHUNK = 1024;

    /** The bits of the tetrahedra that a zone has; 0 for a null zone. */
    final short[] present;

    /** What the masses are formed from. Without general laws, this and the next two are one object. */
    final Moduli bound;

    /** What the fast arithmetic uses where no law runs. */
    final Moduli elastic;

    /** What it uses in a full step: zero in the zones of a general law. */
    final Moduli fast;

    /** Null if no zone has a general law. */
    final GeneralZones general;

    /** Null if no tetrahedra share their pressure. */
    final NodalMixing mixing;

    /** True if most of the zones that can yield are tetrahedra that each keep their own volume. */
    final boolean locks;

    final List<Material> materials;
    final LawFailure failure;

    private final Grid grid;
    private final ThreadPool pool;
    /** For each zone, two lines √J₂ = a − b σ′ in its mean effective stress. */
    private float[] screens;

    private double[] porePressures;
    private int plastic;

    ZoneTable(Grid grid, Law.Setting setting, ThreadPool pool) {
        this.grid = grid;
        this.pool = pool;
        Zones zones = grid.zones();
        materials = Materials.in(zones);
        failure = new LawFailure(grid);
        int padded = (zones.count() + Zones.LANES - 1) / Zones.LANES * Zones.LANES;
        present = new short[padded];
        fast = new Moduli(new double[padded], new double[padded]);
        Doubles bulk = Material.column(zones, Property.BULK);
        Doubles shear = Material.column(zones, Property.SHEAR);
        boolean anyGeneral =
                materials.stream().anyMatch(material -> material.general().isPresent());
        pool.over(zones.count(), (index, from, to) -> {
            for (int zone = from; zone < to; zone++) {
                if (!zones.isNull(zone)) {
                    present[zone] = (short) Tetrahedra.present(zones.corners.array(), zone);
                    if (!anyGeneral || Materials.of(zones, zone).general().isEmpty()) {
                        fast.set(zone, bulk.get(zone), shear.get(zone));
                    }
                }
            }
        });
        elastic = anyGeneral ? fast.copy() : fast;
        bound = anyGeneral ? fast.copy() : fast;
        general = anyGeneral ? new GeneralZones(grid, elastic, failure) : null;
        renewStrength(setting);
        if (general != null) {
            general.raiseBounds();
            general.copyBounds(bound);
        }
        mixing = NodalMixing.of(grid, present, bound.bulk());
        locks = 2 * count((zone, thread) -> canLock(zone)) > plastic;
    }

    /** Checks the laws, and takes their screens and the pore pressures. */
    void renewStrength(Law.Setting setting) {
        Laws[] ofThread = new Laws[pool.size()];
        Arrays.setAll(ofThread, thread -> new Laws(setting, materials));
        Laws laws = ofThread[0];
        if (general != null
                || count((zone, thread) -> fault(zone, ofThread[thread]).isPresent()) > 0) {
            check(zone -> fault(zone, laws));
        }
        if (general != null) {
            StiffnessBound stiffness = new StiffnessBound();
            check(zone -> general.has(zone) ? general.start(zone, laws, stiffness) : Optional.empty());
            general.settle();
        }
        plastic = 0;
        boolean anyLaw = materials.stream().anyMatch(material -> material.law().isPresent());
        if (anyLaw && screens == null) {
            screens = new float[4 * present.length];
            for (int i = 0; i < screens.length; i += 2) {
                screens[i] = Float.POSITIVE_INFINITY;
            }
            Column.allocate(grid.zones().state);
        }
        if (!anyLaw && general == null) {
            return;
        }
        porePressures = grid.gridpoints().porePressure.isUsed() ? new double[present.length] : null;
        plastic = count((zone, thread) -> prepareYield(zone, ofThread[thread]));
    }

    @FunctionalInterface
    private interface ZoneTest {
        boolean holds(int zone, int thread);
    }

    /** Tests each live zone. */
    private int count(ZoneTest test) {
        int zones = grid.zones().count();
        AtomicInteger sum = new AtomicInteger();
        pool.run(Math.ceilDiv(zones, CHUNK), (chunk, thread) -> {
            int found = 0;
            for (int zone = chunk * CHUNK; zone < Math.min(zones, (chunk + 1) * CHUNK); zone++) {
                found += present[zone] != 0 && test.holds(zone, thread) ? 1 : 0;
            }
            sum.addAndGet(found);
        });
        return sum.get();
    }

    /** Takes the pore pressures that flow has changed. */
    void followPressures() {
        if (screens == null && general == null) {
            return;
        }
        porePressures = porePressures == null ? new double[present.length] : porePressures;
        for (int zone = 0; zone < grid.zones().count(); zone++) {
            porePressures[zone] = ZoneMeans.porePressure(grid, zone);
        }
    }

    /** True if the zone can yield. */
    private boolean prepareYield(int zone, Laws laws) {
        Law law = laws.select(zone);
        if (law == null && !isGeneral(zone)) {
            return false;
        }
        if (porePressures != null) {
            porePressures[zone] = ZoneMeans.porePressure(grid, zone);
        }
        if (law != null) {
            double[] block = grid.zones().block(zone);
            int at = Zones.offset(zone, 0);
            double mean = (block[at] + block[at + Zones.LANES] + block[at + 2 * Zones.LANES]) / 3;
            setScreen(zone, law, mean + porePressure(zone), new double[4]);
        }
        return canYield(zone);
    }

    /** Throws for the first live zone with a fault, and counts the others that have the same. */
    private void check(IntFunction<Optional<String>> test) {
        int count = grid.zones().count();
        for (int zone = 0; zone < count; zone++) {
            Optional<String> fault = present[zone] == 0 ? Optional.empty() : test.apply(zone);
            if (fault.isPresent()) {
                long others = IntStream.range(zone + 1, count)
                        .filter(other ->
                                present[other] != 0 && test.apply(other).equals(fault))
                        .count();
                throw new ModelException(
                        failure.place(zone) + (others == 0 ? "" : " and " + others + " more") + ": " + fault.get());
            }
        }
    }

    private Optional<String> fault(int zone, Laws laws) {
        if (grid.zones().material.get(zone) == Zones.UNASSIGNED) {
            return Optional.of("no material; give one with 'zone cmodel assign'");
        }
        if (isGeneral(zone)) {
            return general.fault(zone, laws);
        }
        if (!(fast.bulk()[zone] > 0 && fast.shear()[zone] > 0)) {
            return Optional.of(Elasticity.MISSING);
        }
        Law law = laws.select(zone);
        return law == null ? Optional.empty() : law.fault();
    }

    private boolean isGeneral(int zone) {
        return general != null && general.has(zone);
    }

    private boolean canLock(int zone) {
        return Integer.bitCount(present[zone]) <= 2 && canYield(zone) && (mixing == null || !mixing.covers(zone));
    }

    private boolean canYield(int zone) {
        Material material = Materials.of(grid.zones(), zone);
        return material.law().isPresent()
                || material.general().isPresent() && !material.general().get().isLinear();
    }

    /** True if some zone's stress is no fixed multiple of its strain. */
    boolean canYield() {
        return plastic > 0;
    }

    /** True if some zone has a law in principal stresses. */
    boolean hasScreens() {
        return screens != null;
    }

    double porePressure(int zone) {
        return porePressures == null ? 0 : porePressures[zone];
    }

    /** Stores the law's screen, rounded to the safe side. */
    void setScreen(int zone, Law law, double meanEffective, double[] scratch) {
        law.screen(meanEffective, scratch);
        for (int i = 0; i < 4; i += 2) {
            screens[4 * zone + i] = Math.nextDown((float) scratch[i]);
            screens[4 * zone + i + 1] = (float) scratch[i + 1];
        }
    }

    /** The √J₂ up to which a zone with this mean total stress is surely elastic; negative if none is. */
    double safeRootJ2(int zone, double mean) {
        double effective = mean + porePressure(zone);
        double first = below(4 * zone, effective);
        double second = below(4 * zone + 2, effective);
        return first < second ? first : second;
    }

    private double below(int line, double effective) {
        double fall = screens[line + 1] * effective;
        return screens[line] - fall - SINGLE_ROUNDING * Math.abs(fall);
    }
}
