package org.adit.commands.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adit.commands.listing.ListingBuilder;
import org.adit.commands.listing.Topic;
import org.adit.commands.range.Ranges;
import org.adit.commands.range.Vectors;
import org.adit.commands.session.Event;
import org.adit.commands.session.ListingColumn;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.source.DeckException;
import org.adit.model.Model;
import org.adit.model.design.Capacities;
import org.adit.model.design.Capacity;
import org.adit.model.design.LinerDesign;
import org.adit.model.design.SectionDiagram;
import org.adit.model.design.SectionDiagram.Station;
import org.adit.model.design.StageCheck;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;

/** {@code structure liner list capacity} and {@code structure liner section}. */
public final class DesignCommands {
    public static final String SECTION = "structure liner section";

    static final Keyword<Boolean> ALL_STAGES =
            Keyword.flag("all-stages", "For each element, the stage in which its factor of safety was least.");

    public static final Keyword<Topic> CAPACITY = Topic.of(
                    "capacity",
                    "Thrust (positive in compression), moment and shear in the governing direction, and the section's factor of safety.",
                    DesignCommands::capacity)
            .with(ALL_STAGES)
            .extension();

    private DesignCommands() {}

    public static List<Command<Session>> all() {
        List<Command<Session>> all = new ArrayList<>(JobCommands.all());
        all.addAll(FrameCommands.of(Kind.BEAM, Family.BEAM));
        all.addAll(FrameCommands.of(Kind.PILE, Family.PILE));
        all.add(Command.<Session>of(
                        SECTION,
                        "Lists thrust, moment, shear and contact stress along the line where a plane cuts the liner.")
                .keywords(Vectors.ORIGIN)
                .keywords(Vectors.ATTITUDE)
                .range()
                .extension()
                .does(DesignCommands::section));
        return all;
    }

    private static void capacity(ListingBuilder sheet) {
        Model model = sheet.model();
        Map<Integer, Capacity> checks = new HashMap<>();
        LinerDesign design = new LinerDesign(model.structure());
        boolean allStages = sheet.modifiers().get(ALL_STAGES);
        Map<Integer, StageCheck<Capacity>> stages = new HashMap<>();
        for (int id : allStages ? sheet.items() : new int[0]) {
            design.governing(liner(model, id)).ifPresent(check -> stages.put(id, check));
        }
        for (int id : sheet.items()) {
            checks.put(
                    id,
                    Optional.ofNullable(stages.get(id))
                            .map(StageCheck::capacity)
                            .or(() -> Capacities.of(model.structure(), liner(model, id)))
                            .orElseThrow(() -> new DeckException("liner element " + id
                                    + " has no strength or no thickness; set them with 'structure liner property strength-compression"
                                    + " ... strength-tension ...', or leave it out of the range")));
        }
        sheet.reals("thrust", "N/m", id -> checks.get(id).governing().thrust())
                .reals("moment", "N·m/m", id -> checks.get(id).governing().moment())
                .reals("shear", "N/m", id -> checks.get(id).governing().shear())
                .vectors("direction-", "", id -> checks.get(id).governing().direction())
                .texts("envelope", id -> envelope(checks.get(id)))
                .reals("factor-of-safety", "", id -> checks.get(id).factor());
        List<Liner> liners =
                Arrays.stream(sheet.items()).mapToObj(id -> liner(model, id)).toList();
        if (allStages) {
            sheet.integers("stage", id -> stages.get(id).stage())
                    .texts("stage-name", id -> stages.get(id).name());
            design.gap(liners).ifPresent(sheet::warn);
        }
        checks.values().stream()
                .filter(check -> check.envelopes().section().tension() == 0)
                .findFirst()
                .ifPresent(
                        check -> sheet.warn(
                                "liner element " + check.element()
                                        + " has no strength-tension, so shear is checked against crushing only; set one to check cracking too"));
    }

    private static void section(Session session, Arguments arguments) {
        Model model = session.model();
        List<Liner> liners = liners(session, arguments);
        List<List<Station>> lines = SectionDiagram.of(
                        model.structure(), liners, arguments.get(Vectors.ORIGIN), Vectors.normal(arguments))
                .lines();
        if (lines.isEmpty() && !liners.isEmpty()) {
            session.warn("the plane cuts no liner element; check its origin and normal");
        }
        List<Station> stations = lines.stream().flatMap(List::stream).toList();
        List<ListingColumn> columns = new ArrayList<>(List.of(
                new ListingColumn.Integers(
                        "component-id",
                        stations.stream().mapToInt(Station::element).toArray()),
                new ListingColumn.Integers(
                        "line",
                        IntStream.range(0, lines.size())
                                .flatMap(i -> lines.get(i).stream().mapToInt(station -> i + 1))
                                .toArray()),
                column("distance", "m", stations, Station::distance),
                column("x", "m", stations, station -> station.position().x()),
                column("y", "m", stations, station -> station.position().y()),
                column("z", "m", stations, station -> station.position().z()),
                column("thrust", "N/m", stations, Station::thrust),
                column("moment", "N·m/m", stations, Station::moment),
                column("shear", "N/m", stations, Station::shear),
                column("contact-pressure", "Pa", stations, Station::pressure),
                column("contact-shear", "Pa", stations, Station::traction)));
        if (liners.stream().anyMatch(Liner::isEmbedded)) {
            columns.add(column("contact-pressure-2", "Pa", stations, Station::pressure2));
        }
        session.emit(new Event.Listing(session.command(), List.copyOf(columns)));
    }

    private static ListingColumn column(
            String name, String unit, List<Station> stations, ToDoubleFunction<Station> value) {
        return new ListingColumn.Reals(
                name, unit, stations.stream().mapToDouble(value).toArray());
    }

    static String envelope(Capacity check) {
        return check.isGovernedByShear() ? "thrust-shear" : "thrust-moment";
    }

    static List<Liner> liners(Session session, Arguments arguments) {
        return Arrays.stream(Ranges.select(session, arguments, Items.population(session.model(), Family.LINER)))
                .mapToObj(id -> liner(session.model(), id))
                .toList();
    }

    private static Liner liner(Model model, int id) {
        return (Liner) Items.element(model, id);
    }
}
