package org.adit.solver.structure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.adit.solver.element.FiniteElement;
import org.adit.solver.element.YieldLines;
import org.adit.solver.field.Energy;
import org.adit.solver.field.Field;
import org.adit.solver.field.Form;
import org.adit.solver.field.Stencil;
import org.adit.solver.field.Totals;
import org.adit.solver.link.StructuralLink;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.Colouring;
import org.adit.solver.parallel.ThreadPool;

/** The structure in one shape, with loads that can be renewed. It holds no state of its own, so it can be thrown away and made again at any cycle. */
public final class StructureSystem {
    /** Elements or links a task. */
    private static final int RUN = 128;

    private final NodeState state;
    private final List<StructuralNode> nodes;
    private final StructuralNode[] byId;
    private final FiniteElement[] elements;
    private final StructuralLink[] links;
    private final RigidLinks rigidLinks;
    private final NodeMasses masses;
    private final int[] held;
    /** The applied force and moment by id, in global axes and without gravity. */
    private final double[] applied;

    private final Colouring elementColours;
    private final Colouring linkColours;
    private FiniteElement.Scratch[] scratch = new FiniteElement.Scratch[0];

    /** Null until a step needs them, and after a change of loads. */
    private YieldLines yieldLines;

    public StructureSystem(
            NodeState state,
            List<StructuralNode> nodes,
            List<FiniteElement> elements,
            List<StructuralLink> links,
            boolean largeStrain) {
        this.state = state;
        this.nodes = List.copyOf(nodes);
        this.elements = elements.toArray(FiniteElement[]::new);
        this.links = links.toArray(StructuralLink[]::new);
        byId = new StructuralNode[state.count()];
        held = new int[state.count()];
        applied = new double[6 * state.count()];
        for (StructuralNode node : nodes) {
            byId[node.id()] = node;
            held[node.id()] = node.fixed();
        }
        links.forEach(link -> held[link.source()] |= link.rigid());
        rigidLinks = new RigidLinks(links, byId.length);
        masses = new NodeMasses(byId, elements, links, rigidLinks, largeStrain);
        elementColours = new Colouring(elements.size(), RUN, RUN, (item, point) -> {
            for (int i = 0; i < this.elements[item].nodeCount(); i++) {
                point.accept(this.elements[item].node(i));
            }
        });
        linkColours = new Colouring(links.size(), RUN, RUN, (item, point) -> touch(this.links[item], point));
    }

    private void touch(StructuralLink link, IntConsumer point) {
        point.accept(link.source());
        for (int freedom = 0; freedom < 6; freedom++) {
            Stencil target = link.target(freedom);
            for (int term = 0; target != null && term < target.size(); term++) {
                point.accept(target.onGrid() ? byId.length + target.offset(term) / 3 : target.offset(term) / 6);
            }
        }
    }

    public NodeState state() {
        return state;
    }

    public List<StructuralNode> nodes() {
        return nodes;
    }

    public StructuralNode node(int id) {
        return byId[id];
    }

    public List<StructuralLink> links() {
        return List.of(links);
    }

    public List<FiniteElement> elements() {
        return Collections.unmodifiableList(Arrays.asList(elements));
    }

    public NodeMasses masses() {
        return masses;
    }

    /** Neither fixed nor slaved. */
    public boolean isFree(int node, int freedom) {
        return (held[node] >> freedom & 1) == 0;
    }

    public boolean isSlaved(int node, int freedom) {
        return rigidLinks.slaves(node, freedom);
    }

    /** True if a spring slipped or parted, or a bar yielded, in the last step. A spring without any strength does not count. */
    public boolean isYielding() {
        return Stream.of(elements).anyMatch(FiniteElement::isYielding)
                || Stream.of(links).anyMatch(StructuralLink::isYielding);
    }

    public boolean isLinear() {
        return List.of(elements).stream().allMatch(FiniteElement::isLinear)
                && links().stream().allMatch(StructuralLink::isLinear);
    }

    public void constrain(Field velocity) {
        rigidLinks.constrain(velocity);
    }

    /** Sets the nodes' forces to their loads and weights. */
    public void load(Vector3 gravity, Field force, Totals totals) {
        for (StructuralNode node : nodes) {
            Vector3 weight = gravity.times(masses.own[node.id()]);
            Vector3 load = Vector3.of(applied, node.offset(0));
            Vector3 moment = Vector3.of(applied, node.offset(3));
            load.plus(weight).store(force.nodes(), node.offset(0));
            moment.store(force.nodes(), node.offset(3));
            if (totals != null) {
                totals.nodes()[2 * node.id()] = Totals.size(load) + Totals.size(weight);
                totals.nodes()[2 * node.id() + 1] = Totals.size(moment);
            }
        }
    }

    /** Replaces a node's load, in global axes and without gravity. It acts from the next step. */
    public void apply(int node, Vector3 force, Vector3 moment) {
        yieldLines = null;
        force.store(applied, 6 * node);
        moment.store(applied, 6 * node + 3);
    }

    /** Steps elements and springs, adds their forces, and hands those of slaved freedoms to their targets. */
    public void step(
            ThreadPool pool, Field velocity, double timestep, boolean largeStrain, Field force, Totals totals) {
        equip(pool);
        elementColours.work(pool, (from, to, member) -> {
            for (int i = from; i < to; i++) {
                elements[i].step(velocity, timestep, largeStrain, force, totals, scratch[member]);
            }
        });
        if (yieldLines == null) {
            yieldLines = new YieldLines(elements(), new NodeSurroundings(this, applied));
        }
        yieldLines.step(force, scratch[0]);
        linkColours.work(pool, (from, to, member) -> {
            for (int i = from; i < to; i++) {
                links[i].step(velocity, timestep, force, totals);
            }
        });
        rigidLinks.condense(force, totals, true);
    }

    /** force −= K u, with nothing kept. */
    public void trial(ThreadPool pool, Field displacement, Field force) {
        equip(pool);
        elementColours.work(pool, (from, to, member) -> {
            for (int i = from; i < to; i++) {
                elements[i].trial(displacement, force, scratch[member]);
            }
        });
        for (StructuralLink link : links) {
            link.trial(displacement, force);
        }
        rigidLinks.condense(force, null, false);
    }

    private void equip(ThreadPool pool) {
        if (scratch.length != pool.size()) {
            scratch = new FiniteElement.Scratch[pool.size()];
            for (int member = 0; member < scratch.length; member++) {
                scratch[member] = new FiniteElement.Scratch();
            }
        }
    }

    /** Gives the stiffness of each element and link, and calls {@code done} after each. */
    public void addEnergy(Energy energy, Runnable done) {
        for (FiniteElement element : elements) {
            element.addEnergy(energy);
            done.run();
        }
        for (StructuralLink link : links) {
            link.addEnergy(energy);
            done.run();
        }
    }

    /** The part of a triple's vector that lies along free freedoms. */
    public Vector3 freePart(int offset, Vector3 vector) {
        StructuralNode node = byId[offset / 6];
        int bits = held[node.id()] >> offset % 6 & 7;
        if (bits == 0) {
            return vector;
        }
        Vector3 local = node.axes().toLocal(vector);
        return node.axes()
                .toGlobal(new Vector3(
                        (bits & 1) == 0 ? local.x() : 0,
                        (bits & 2) == 0 ? local.y() : 0,
                        (bits & 4) == 0 ? local.z() : 0));
    }

    /** Zeroes every fixed and slaved freedom. */
    public void project(Field field) {
        for (StructuralNode node : nodes) {
            for (int offset = node.offset(0); held[node.id()] != 0 && offset <= node.offset(3); offset += 3) {
                freePart(offset, Vector3.of(field.nodes(), offset)).store(field.nodes(), offset);
            }
        }
    }

    /** Passes on the slaved parts of a term as terms of their targets. */
    public void substitute(int offset, Vector3 coefficient, Form form) {
        for (int freedom = offset % 6; freedom < offset % 6 + 3; freedom++) {
            if (isSlaved(offset / 6, freedom)) {
                rigidLinks.substitute(byId[offset / 6], freedom, coefficient, form);
            }
        }
    }
}
