package org.adit.io.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.adit.model.Model;
import org.adit.model.design.SectionDiagram.Station;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.quantity.Probe;
import org.adit.model.quantity.Quantities;
import org.adit.model.quantity.Quantity;
import org.adit.model.quantity.ZoneQuantities;

/** Results as their change since an earlier model. Items are paired by id, and one without a partner counts from zero. */
public record StageChange(Model base, String label) {
    /** The plot with the change of each measure in place of the measure. States stay as they are. */
    public Plot of(Plot plot) {
        Plot changed = plot.copy();
        for (PlotItem item : changed.items) {
            item.field = item.field
                    .or(() -> usualField(item.kind))
                    .map(field -> field.states().isPresent()
                            ? field
                            : new ContourField(of(field.quantity()), field.component(), field.probe()));
        }
        return changed;
    }

    /** Each station is paired with the nearest one of the same element in the same plane. */
    public LiningSection of(LiningSection section, Cut cut) {
        Map<Integer, List<Station>> earlier =
                LiningSection.of(base, cut, ItemRange.ALL).stations().collect(Collectors.groupingBy(Station::element));
        return new LiningSection(
                section.lines().stream()
                        .map(line -> line.stream()
                                .map(now -> earlier.getOrDefault(now.element(), List.of()).stream()
                                        .min(Comparator.comparingDouble(then -> then.position()
                                                .minus(now.position())
                                                .length()))
                                        .map(then -> minus(now, then))
                                        .orElse(now))
                                .toList())
                        .toList(),
                section.normal(),
                section.plane(),
                section.units());
    }

    private static Station minus(Station now, Station then) {
        return new Station(
                now.element(),
                now.distance(),
                now.position(),
                now.normal(),
                now.thrust() - then.thrust(),
                now.moment() - then.moment(),
                now.shear() - then.shear(),
                now.pressure() - then.pressure(),
                now.pressure2() - then.pressure2(),
                now.traction() - then.traction());
    }

    private static Optional<ContourField> usualField(ItemKind kind) {
        return Optional.ofNullable(
                        switch (kind) {
                            case ZONE_TENSOR -> ZoneQuantities.STRESS;
                            case ZONE_VECTOR -> Quantities.get(Family.GRIDPOINT, "displacement");
                            case STRUCTURE_VECTOR -> Quantities.get(Family.NODE, "displacement");
                            default -> null;
                        })
                .map(quantity -> new ContourField(quantity, 0, Probe.DEFAULT));
    }

    Quantity of(Quantity quantity) {
        Family family = quantity.family();
        Quantity.Reader change = (model, item, probe, out) -> {
            quantity.reader().read(model, item, probe, out);
            Items.find(base, family, Items.id(model, family, item)).ifPresent(partner -> {
                double[] then = quantity.read(base, partner, probe);
                Arrays.setAll(out, i -> out[i] - then[i]);
            });
        };
        return new Quantity(
                family,
                quantity.name(),
                quantity.unit(),
                quantity.help(),
                quantity.components(),
                quantity.options(),
                change,
                Optional.empty());
    }
}
