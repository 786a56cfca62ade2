package org.adit.model.ground;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adit.model.ground.boundary.Surroundings;
import org.adit.model.mesh.Mesh;
import org.adit.model.store.Section;
import org.adit.solver.constitutive.Property;
import org.adit.solver.fault.ModelException;
import org.adit.solver.grid.Aspect;
import org.adit.solver.grid.Gridpoints;
import org.adit.solver.grid.Zones;
import org.adit.solver.material.Material;
import org.adit.solver.material.Materials;
import org.adit.solver.math.Vector3;
import org.adit.solver.storage.Doubles;
import org.adit.solver.storage.Ints;

/** Digs zones out, at once or gradually, and fills them in again. */
public final class Stages {
    private final Mesh mesh;
    private final Zones zones;
    private final Surroundings surroundings;
    private final List<Excavation> excavations = new ArrayList<>();
    private final Map<Excavation, int[]> members = new HashMap<>();

    /** The number of the excavation that a zone is in, or 0. */
    private final Ints excavation;

    /** A zone's relaxation when it joined its excavation. */
    private final Doubles start;

    /** The material that a null zone gets back when it is refilled. */
    private final Ints kept;

    /** Zones were nulled since {@link #settle}. */
    private boolean unsettled;

    private long meshRevision = -1;
    private int made;

    Stages(Mesh mesh, Surroundings surroundings) {
        this.mesh = mesh;
        this.surroundings = surroundings;
        zones = mesh.grid().zones();
        excavation = zones.ints("excavation", 1, 0);
        start = zones.doubles("relaxation-at-start", 1, 1);
        kept = zones.keptMaterial;
    }

    /** Gives zones a material, which ends their excavation. They keep the stress that they had, unless it is null. */
    public void assign(Material material, int[] selected) {
        boolean digsOrFills =
                IntStream.of(selected).anyMatch(zone -> zones.isNull(zone) != (material == Materials.NULL));
        for (int zone : selected) {
            if (material != Materials.NULL && zones.isNull(zone)) {
                settle();
            }
            release(zone);
            if (zones.material.get(zone) != material.code()) {
                zones.state.set(zone, 0);
                material.assign(zones, zone);
            }
            kept.set(zone, Zones.UNASSIGNED);
        }
        unsettled |= material == Materials.NULL;
        members.clear();
        if (digsOrFills) {
            mesh.grid().zonesDugOrFilled();
        } else {
            mesh.grid().changed(Aspect.STIFFNESS);
        }
    }

    /** Nulls zones but leaves them their properties, so that {@link #refill} brings them back free of stress. */
    public void suspend(int[] selected) {
        for (int zone : selected) {
            if (!zones.isNull(zone)) {
                release(zone);
                kept.set(zone, zones.material.get(zone));
                zones.material.set(zone, Zones.NULL);
                Materials.NULL.assign(zones, zone);
            }
        }
        unsettled = true;
        mesh.grid().zonesDugOrFilled();
    }

    /** Brings null zones back, with the material that they kept or with none. */
    public void refill(int[] selected) {
        settle();
        IntStream.of(selected).filter(zones::isNull).forEach(zone -> zones.material.set(zone, kept.get(zone)));
        mesh.grid().zonesDugOrFilled();
    }

    public List<Excavation> excavations() {
        return List.copyOf(excavations);
    }

    public int[] zonesOf(Excavation of) {
        return IntStream.range(0, zones.count())
                .filter(zone -> excavation.get(zone) == of.number())
                .toArray();
    }

    /** The name that the next excavation gets unless it is given one. */
    public String nextName() {
        return Integer.toString(made + 1);
    }

    public Excavation find(String name) {
        return named(name)
                .orElseThrow(() -> new ModelException("there is no relaxation named '" + name
                        + "'; one that has reached 0 is gone, and 'zone relax list' shows the others"));
    }

    /** Starts to dig out live zones. One that was in another excavation goes on from where it stands. Returns how many were made elastic. */
    public int excavate(Excavation.Plan plan, int[] selected) {
        requireFree(plan.name());
        Excavation added = new Excavation(++made, plan);
        excavations.add(added);
        for (int zone : selected) {
            excavation.set(zone, made);
            start.set(zone, zones.relaxation.get(zone));
        }
        members.clear();
        int changed = 0;
        for (int zone : selected) {
            changed += makeElastic(zone) ? 1 : 0;
        }
        if (changed > 0) {
            mesh.grid().changed(Aspect.STIFFNESS);
        }
        return changed;
    }

    /** With the bulk and shear moduli that it has now. A zone without both, such as an anisotropic one, keeps its material. */
    private boolean makeElastic(int zone) {
        double bulk = Material.get(mesh.grid(), zone, Property.BULK);
        double shear = Material.get(mesh.grid(), zone, Property.SHEAR);
        if (Materials.of(zones, zone) == Materials.ELASTIC || !(bulk > 0 && shear > 0)) {
            return false;
        }
        Materials.ELASTIC.assign(zones, zone);
        Material.set(zones, zone, Property.BULK, bulk);
        Material.set(zones, zone, Property.SHEAR, shear);
        zones.state.set(zone, 0);
        return true;
    }

    public void modify(Excavation changed, Excavation.Plan plan) {
        if (!plan.name().equalsIgnoreCase(changed.plan().name())) {
            requireFree(plan.name());
        }
        changed.follow(plan);
    }

    /** Ends an excavation and leaves its zones as weak as they have become. */
    public void stop(Excavation stopped) {
        IntStream.of(zonesOf(stopped)).forEach(zone -> excavation.set(zone, 0));
        excavations.remove(stopped);
    }

    /** Gridpoints that belong to no live zone come to rest, so that a later fill does not start in motion. */
    void settle() {
        Gridpoints points = mesh.grid().gridpoints();
        if (unsettled && points.velocity.isUsed()) {
            BitSet idle = mesh.gridpointsOf(zones::isNull);
            idle.andNot(mesh.gridpointsOf(zone -> !zones.isNull(zone)));
            idle.stream().forEach(gridpoint -> Vector3.ZERO.store(points.velocity.array(), 3 * gridpoint));
        }
        unsettled = false;
    }

    void beforeCycle() {
        if (excavations.isEmpty()) {
            return;
        }
        for (Excavation each : excavations()) {
            int[] own = members(each);
            if (own.length == 0) {
                excavations.remove(each);
            } else if (each.advance(surroundings) || each.plan().timing().isLocal()) {
                weaken(each, own);
            }
        }
    }

    boolean isBusy() {
        return !excavations.isEmpty()
                && excavations.stream().anyMatch(each -> each.isUnderWay(surroundings) && members(each).length > 0);
    }

    boolean prescribesPath() {
        return excavations.stream()
                .anyMatch(each -> !each.plan().isServo()
                        && (each.plan().cycles() == 0 && !each.plan().timing().followsTime()
                                || each.isUnderWay(surroundings)));
    }

    void save(Section section) {
        section.put("made", made).put("unsettled", unsettled);
        excavations.forEach(each -> each.save(section.add("excavation")));
    }

    void load(Section section) {
        made = section.integer("made", 0);
        unsettled = section.flag("unsettled");
        section.sections("excavation").forEach(saved -> excavations.add(Excavation.load(saved)));
    }

    private void weaken(Excavation each, int[] own) {
        String function = each.plan().cycles() > 0 ? "" : each.plan().timing().localFunction();
        IntStream.Builder gone = IntStream.builder();
        boolean begun = false;
        for (int zone : own) {
            double local = function.isEmpty()
                    ? 1
                    : surroundings.scripts().factor(function, "zone", zone, 0).x();
            double factor = start.get(zone) * Math.max(each.plan().minimum(), Math.min(1, each.factor() * local));
            begun |= zones.relaxation.get(zone) == 1 != (factor == 1);
            zones.relaxation.set(zone, factor);
            if (!(factor > 0)) {
                gone.add(zone);
            }
        }
        int[] nulled = gone.build().toArray();
        if (nulled.length > 0) {
            assign(Materials.NULL, nulled);
        } else if (begun) {
            mesh.grid().changed(Aspect.STIFFNESS);
        }
        if (nulled.length == own.length) {
            excavations.remove(each);
        }
    }

    private int[] members(Excavation of) {
        if (meshRevision != mesh.grid().meshRevision()) {
            meshRevision = mesh.grid().meshRevision();
            members.clear();
        }
        return members.computeIfAbsent(of, this::zonesOf);
    }

    /** The stored stress of a relaxed zone is the unscaled one. */
    private void release(int zone) {
        double factor = zones.relaxation.get(zone);
        for (int component = 0; factor != 1 && component < 6; component++) {
            zones.changeStress(zone, component, factor, 0);
        }
        zones.relaxation.set(zone, 1);
        excavation.set(zone, 0);
    }

    private Optional<Excavation> named(String name) {
        return excavations.stream()
                .filter(each -> each.plan().name().equalsIgnoreCase(name))
                .findFirst();
    }

    private void requireFree(String name) {
        if (named(name).isPresent()) {
            throw new ModelException(
                    "a relaxation named '" + name + "' is going on; choose another name, or use 'zone relax modify'");
        }
    }
}
