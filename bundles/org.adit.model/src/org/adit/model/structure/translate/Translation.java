package org.adit.model.structure.translate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.adit.model.clock.Settings;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.link.CapturedLink;
import org.adit.model.structure.link.Couplings;
import org.adit.model.structure.link.Hosts;
import org.adit.model.structure.material.SheetSections;
import org.adit.model.structure.parts.CapturedNode;
import org.adit.model.structure.parts.Parts;
import org.adit.model.table.Tables;
import org.adit.solver.damping.Damping;
import org.adit.solver.element.FiniteElement;
import org.adit.solver.grid.Aspect;
import org.adit.solver.structure.StructuralNode;
import org.adit.solver.structure.StructureSystem;

/**
 * The solver's copy of the structure, kept current in three layers. The declaration is captured as plain values when the EMF model
 * changes. The system is shaped from those and the state arrays when a position, an axis or the ground changes. Loads are renewed in
 * place. Each is done when it is first asked for.
 */
public final class Translation {
    /** The nodes and links of one declaration, in the order of their ids. */
    public record Captured(List<CapturedNode> nodes, List<CapturedLink> links) {}

    /** The settings of a node that no geometry enters. */
    private record Stepping(Damping damping, double ratioTarget) {}

    /** All that the shape of the system depends on. */
    private record ShapeStamp(long declaration, long parts, long grid, long tables, boolean largeStrain) {}

    private final Parts parts;
    private final Hosts hosts;
    private final Settings settings;
    private final Tables tables;
    private final SheetSections sections;
    private final Map<Integer, FormedElement> formed = new HashMap<>();
    private final Map<Integer, Stepping> stepping = new HashMap<>();
    private Captured captured;
    private long capturedAt = -1;
    private List<FormedElement> elements;
    private long elementsAt = -1;
    private List<NodeLoad> loads;
    private long loadsAt = -1;
    private Couplings couplings;
    private ShapeStamp coupledAt;
    private StructureSystem system;
    private ShapeStamp shapedAt;
    private boolean usesTables;

    public Translation(Parts parts, Hosts hosts, Settings settings, Tables tables) {
        this.parts = parts;
        this.hosts = hosts;
        this.settings = settings;
        this.tables = tables;
        sections = new SheetSections(tables);
    }

    public SheetSections sections() {
        return sections;
    }

    /** The same object for as long as the declaration stands. */
    public Captured captured() {
        if (capturedAt != declaration()) {
            Map<Node, CapturedNode> nodes = new LinkedHashMap<>();
            stepping.clear();
            for (Node node : parts.nodes.all()) {
                nodes.put(node, CapturedNode.of(node));
                stepping.put(node.getId(), new Stepping(damping(node), node.getRatioTarget()));
            }
            captured = new Captured(
                    List.copyOf(nodes.values()),
                    parts.links.all().stream()
                            .map(link -> new CapturedLink(link, nodes.get(link.getSource())))
                            .toList());
            capturedAt = declaration();
        }
        return captured;
    }

    public Couplings couplings() {
        if (!stamp().equals(coupledAt)) {
            couplings = new Couplings(parts, hosts, () -> captured().links());
            coupledAt = stamp();
        }
        return couplings;
    }

    /** An element is damped like the first of its nodes that has a viscous damping. */
    public FiniteElement element(Element element) {
        return formed.computeIfAbsent(element.getId(), id -> new FormedElement(parts, sections))
                .of(element, declaration(), () -> element.getNodes().stream()
                        .map(this::damping)
                        .filter(Damping::isViscous)
                        .findFirst()
                        .orElse(Damping.NONE));
    }

    /** A new object after a change of shape, and the same one after a change of loads. */
    public StructureSystem system() {
        boolean reloaded = elementsAt != declaration() || loadsAt != parts.loadRevision();
        if (reloaded) {
            captureLoads();
        }
        boolean reshaped = !stamp().equals(shapedAt);
        if (reshaped) {

            system = shape();
            shapedAt = stamp();
        }
        if (reloaded || reshaped) {
            loads.forEach(load -> load.applyTo(system, parts));
        }
        return system;
    }

    /** The damping that acts in the present mode. */
    public Damping damping(Node node) {
        boolean dynamic = settings.isDynamic();
        Damping own = dynamic ? node.getDynamicDamping() : node.getStaticDamping();
        Damping common = dynamic ? parts.declared.getDynamicDamping() : parts.declared.getStaticDamping();
        return own != null ? own : common != null ? common : dynamic ? Damping.NONE : Damping.LOCAL;
    }

    /** Bars hold their own loads, so the elements are brought up to date here too. */
    private void captureLoads() {
        parts.elements.all().forEach(this::element);
        if (elementsAt != declaration()) {
            formed.keySet().removeIf(id -> parts.elements.get(id) == null);
            elements = parts.elements.all().stream()
                    .map(element -> formed.get(element.getId()))
                    .toList();
            elementsAt = declaration();
        }
        loads = parts.nodes.all().stream().map(NodeLoad::of).toList();
        loadsAt = parts.loadRevision();
    }

    private StructureSystem shape() {
        Captured declared = captured();
        Links links = new Links(parts, hosts, couplings(), this::table);
        int[] released = new int[parts.nodeState.count()];
        declared.links().forEach(link -> link.joint()
                .ifPresent(place -> released[link.source().id()] |= place.end().released(parts)));
        return new StructureSystem(
                parts.nodeState,
                declared.nodes().stream()
                        .map(node -> node(node, released[node.id()]))
                        .toList(),
                elements.stream().map(FormedElement::reshaped).toList(),
                declared.links().stream()
                        .map(link ->
                                links.of(link, stepping.get(link.source().id()).damping(), settings.largeStrain))
                        .toList(),
                settings.largeStrain);
    }

    private StructuralNode node(CapturedNode node, int released) {
        Stepping own = stepping.get(node.id());
        return new StructuralNode(
                node.id(), parts.axes(node.id()), node.fixity() & ~released, own.damping(), own.ratioTarget());
    }

    /** That of the tables; 0 until a spring or a section has used one. */
    public long tableRevision() {
        return usesTables || sections.usesTables() ? tables.revision() : 0;
    }

    private Optional<DoubleUnaryOperator> table(String name) {
        usesTables = true;
        return tables.find(name);
    }

    /** The revision of the declaration and of the sections, together with the mode that chooses the damping. */
    private long declaration() {
        return 2 * (parts.declarationRevision() + sections.revision()) + (settings.isDynamic() ? 1 : 0);
    }

    /** Links rest on the zones' shape, on their moduli where a stiffness is automatic, and on pore pressures. */
    private ShapeStamp stamp() {
        return new ShapeStamp(
                declaration(),
                parts.revision(),
                parts.grid.revision(Aspect.TOPOLOGY, Aspect.GEOMETRY, Aspect.STIFFNESS, Aspect.STRENGTH),
                tableRevision(),
                settings.largeStrain);
    }
}
