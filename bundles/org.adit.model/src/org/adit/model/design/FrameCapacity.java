package org.adit.model.design;

import java.util.Optional;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Frame;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.translate.FiniteElements;

/**
 * The check of a beam or pile element against the surface on which its hinges yield, where it comes nearest to it.
 *
 * @param end 1 or 2; 0 for a peak between them, under a load along the element
 * @param thrust positive in compression
 */
public record FrameCapacity(int element, int end, double thrust, double momentY, double momentZ, double utilization)
        implements Rating {
    /** Empty for an element with neither a plastic moment nor a plastic thrust. */
    public static Optional<FrameCapacity> of(Structure structure, Frame frame) {
        return new FrameDesign(structure, Kinds.of(frame)).checkNow(frame);
    }

    public static boolean isChecked(Frame frame) {
        return Double.isFinite(FiniteElements.hinges(frame).weakest());
    }

    /** The factor by which the forces can grow until a hinge forms; without partial factors, 1 in a hinge. */
    @Override
    public double factor() {
        return Math.min(Capacity.LARGEST_FACTOR, 1 / utilization);
    }
}
