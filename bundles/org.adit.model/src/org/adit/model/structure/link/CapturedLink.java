package org.adit.model.structure.link;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.adit.model.structure.declared.Condition;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.declared.Sheet;
import org.adit.model.structure.declared.Sliding;
import org.adit.model.structure.declared.StructureFactory;
import org.adit.model.structure.parts.CapturedNode;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.parts.NodePatch;
import org.adit.solver.math.Vector3;

/** What is declared about a link, as plain values that a large-strain update can work from. Its host zone lives in the state. */
public final class CapturedLink {
    private final int id;
    private final CapturedNode source;
    private final int side;
    private final int target;
    private final boolean ahead;
    private final boolean ofLiner;
    private final boolean effective;
    private final int confiningLink;
    private final OptionalDouble slideTolerance;
    private final Condition[] conditions = new Condition[6];

    /** The elements whose kind it serves, with the bars among them that have a loose end. */
    final NodePatch patch;

    final BitSet looseBars;
    /** The id of each liner at its node. */
    final int[] liners;
    /** By freedom: the properties of a spring that was set by hand, or else null. */
    final SpringProperties[] own = new SpringProperties[6];
    /** By freedom: what each element of the patch gives to a spring that they govern, or else null. */
    final ElementCoupling[][] governing = new ElementCoupling[6][];

    /** Of a layer: the stiffness per area through its own half and that of the lining behind it. */
    final double layerStiffness;

    private final double contactDepth;
    private final Optional<JointPlace> joint;
    private final Optional<Foot> foot;

    /** The point that a rib or a bolt stands on, by the ids of an element's nodes and their weights. */
    public record Foot(int[] nodes, Vector3 weights) {}

    public CapturedLink(Link link, CapturedNode source) {
        Node node = link.getSource();
        this.source = source;
        id = link.getId();
        contactDepth = link.getContactDepth();
        layerStiffness = contactDepth > 0 ? 1 / (compliance(node) + compliance(link.getTarget())) : 0;
        joint = Optional.ofNullable(link.getJoint()).map(declared -> JointPlace.of(link));
        foot = Optional.ofNullable(link.getBearing())
                .map(bearing -> new Foot(
                        Geometry.corners(Kinds.withId(link.getTarget(), bearing.getElement())), bearing.getWeights()));
        side = link.getSide();
        target = link.getTarget() == null ? 0 : link.getTarget().getId();
        ahead = link.isAhead();
        ofLiner = !link.isByHand() && link.getDefaults() == Kind.LINER;
        effective =
                node.getElements().stream().anyMatch(element -> element instanceof Liner liner && liner.isEffective());
        confiningLink = LinkConditions.confining(link).map(Link::getId).orElse(0);
        slideTolerance = LinkSliding.sliding(link).stream()
                .mapToDouble(Sliding::getSlideTolerance)
                .findFirst();
        patch = link.getDefaults() == source.patch().kind() ? source.patch() : NodePatch.of(node, link.getDefaults());
        looseBars = Hosts.looseBars(node, link.getDefaults());
        liners = Kinds.at(node, Kind.LINER).stream()
                .mapToInt(Element::getCollection)
                .toArray();
        for (int freedom = 0; freedom < 6; freedom++) {
            capture(link, freedom);
        }
    }

    /** The least t/2E of the liners at a node. */
    private static double compliance(Node node) {
        return Kinds.at(node, Kind.LINER).stream()
                .map(Sheet.class::cast)
                .mapToDouble(sheet -> sheet.getThickness() / 2 / JointProperties.modulus(sheet))
                .filter(value -> value > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void capture(Link link, int freedom) {
        conditions[freedom] = LinkConditions.of(link, freedom);
        if (LinkConditions.followsElements(link, freedom)) {
            governing[freedom] = Kinds.at(link.getSource(), link.getDefaults()).stream()
                    .map(element -> ElementCoupling.of(element, side, freedom))
                    .toArray(ElementCoupling[]::new);
        } else if (LinkConditions.isSpring(conditions[freedom])) {
            own[freedom] = SpringProperties.of(
                    LinkConditions.declared(link, freedom).orElseGet(StructureFactory.eINSTANCE::createAttachment),
                    conditions[freedom]);
        }
    }

    public int id() {
        return id;
    }

    public CapturedNode source() {
        return source;
    }

    int side() {
        return side;
    }

    /** The id of the node that it leads to; 0 for a zone. */
    public int target() {
        return target;
    }

    boolean ahead() {
        return ahead;
    }

    /** True if it has a liner's conditions by default. */
    boolean isOfLiner() {
        return ofLiner;
    }

    /** True if the elements of a liner govern the spring in this freedom. */
    public boolean isLinerSpring(int freedom) {
        return ofLiner && governing[freedom] != null;
    }

    /** True if pore pressure lessens a liner's friction. */
    public boolean isEffective() {
        return effective;
    }

    /** The id of the link whose zone confines this one; 0 if there is none. */
    public int confiningLink() {
        return confiningLink;
    }

    /** Empty if it does not slide. */
    OptionalDouble slideTolerance() {
        return slideTolerance;
    }

    /** For a layer, how far from the source it touches the lining behind; otherwise 0. */
    public double contactDepth() {
        return contactDepth;
    }

    public Optional<JointPlace> joint() {
        return joint;
    }

    public Optional<Foot> foot() {
        return foot;
    }

    public Condition condition(int freedom) {
        return conditions[freedom];
    }
}
