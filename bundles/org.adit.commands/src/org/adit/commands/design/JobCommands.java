package org.adit.commands.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.adit.commands.range.Vectors;
import org.adit.commands.session.Event;
import org.adit.commands.session.ListingColumn;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.Values;
import org.adit.model.design.Capacity;
import org.adit.model.design.JobDesign;
import org.adit.model.design.LinerDesign;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.StructureModel;
import org.adit.model.structure.result.Resultants;
import org.adit.model.structure.result.StageLog;
import org.adit.solver.math.Vector3;

/** {@code structure liner design}, and the lists over all stages. */
final class JobCommands {
    private static final Keyword<Double> ACTION =
            Keyword.of("factor-action", Values.POSITIVE, "The partial factor that multiplies the forces; 1 at first.");
    private static final Keyword<Double> CONCRETE = Keyword.of(
            "factor-concrete",
            Values.POSITIVE,
            "The partial factor that divides strength-compression, strength-tension and strength-residual; 1 at first.");
    private static final Keyword<Double> STEEL = Keyword.of(
            "factor-steel",
            Values.POSITIVE,
            "The partial factor that divides the yield stress of the reinforcement, and the plastic moments and thrust of beams and piles; 1 at first.");
    private static final Keyword<String> STAGE =
            Keyword.of("stage-name", Values.STRING, "A name for the stages that the coming solves end.");
    private static final Keyword<String> RECORD = Keyword.of(
            "record",
            Values.choice("checked", "all", "none"),
            "Whose forces each solve keeps: the liners, beams and piles that have a strength, as at first, all of them, or none.");
    private static final Keyword<Boolean> FORGET = Keyword.flag("forget", "Drops the stages kept so far.");
    private static final Keyword<String> CURVATURE = Keyword.of(
            "curvature-term",
            Values.choice("varying", "full", "off"),
            "The moment N t²/12R that is added in elastic rings: for the part of N that varies round the ring, as at first and in thin-ring solutions, for all of N, or not at all.");
    private static final Keyword<Vector3> SURFACE_X = Keyword.of(
            "surface-x",
            Vectors.DIRECTION,
            "Projected on each element, it gives the x of the resultants; without it, that of 'recover surface'.");

    private JobCommands() {}

    static List<Command<Session>> all() {
        return List.of(
                Command.<Session>of(
                                "structure liner design",
                                "Sets how liners, beams and piles are checked. Partial factors act on every stage, earlier ones too, and never on the solve.")
                        .atLeastOneOf(ACTION, CONCRETE, STEEL, STAGE, RECORD, FORGET, CURVATURE)
                        .extension()
                        .does(JobCommands::set),
                Command.<Session>of(
                                "structure liner list stages",
                                "Lists for each solve the least factor of safety of the liner, with its element and forces. Without a range, elements that were deleted later count too.")
                        .range()
                        .extension()
                        .does(JobCommands::stages),
                Command.<Session>of(
                                "structure liner list envelope",
                                "Lists the least and the greatest of each resultant over all stages, at the centroids and without partial factors.")
                        .keywords(SURFACE_X)
                        .range()
                        .extension()
                        .does(JobCommands::envelope));
    }

    private static void set(Session session, Arguments arguments) {
        Structure structure = session.model().structure();
        StructureModel declared = structure.declared();
        arguments.find(ACTION).ifPresent(declared::setFactorAction);
        arguments.find(CONCRETE).ifPresent(declared::setFactorConcrete);
        arguments.find(STEEL).ifPresent(declared::setFactorSteel);
        arguments.find(STAGE).ifPresent(declared::setStageName);
        arguments.find(RECORD).ifPresent(whose -> {
            declared.setRecordsAll(whose.equals("all"));
            declared.setRecordsNone(whose.equals("none"));
        });
        if (arguments.get(FORGET)) {
            structure.stageLogs().forEach(StageLog::clear);
        }
        if (Stream.of(ACTION, CONCRETE, STEEL).anyMatch(arguments::has)) {
            structure.stageLogs().forEach(StageLog::forgetFactors);
        }
        arguments.find(CURVATURE).ifPresent(part -> {
            declared.setCurvatureTerm(!part.equals("off"));
            declared.setUniformCurvatureTerm(part.equals("full"));
            structure.forgetRecovery();
            if (!structure.stages().kept().isEmpty()) {
                session.warn(
                        "the stages so far keep the moments that they had; give 'curvature-term' before the first solve, or add 'forget'");
            }
        });
    }

    private static void stages(Session session, Arguments arguments) {
        LinerDesign design = new LinerDesign(session.model().structure());
        StageTable<Capacity> table =
                StageTable.of(session, arguments, design, DesignCommands.liners(session, arguments));
        table.emit(
                session,
                table.reals("thrust", "N/m", capacity -> capacity.governing().thrust()),
                table.reals("moment", "N·m/m", capacity -> capacity.governing().moment()),
                table.reals("shear", "N/m", capacity -> capacity.governing().shear()),
                table.texts("envelope", check -> DesignCommands.envelope(check.capacity())));
    }

    private static void envelope(Session session, Arguments arguments) {
        List<Liner> liners = DesignCommands.liners(session, arguments);
        LinerDesign design = new LinerDesign(session.model().structure());
        design.gap(liners).ifPresent(session::warn);
        envelope(
                session,
                liners,
                liner -> design.extremes(liner, arguments.find(SURFACE_X).orElse(Vector3.ZERO)),
                Resultants.COMPONENTS,
                "/m");
    }

    /** Lists the extremes of some forces, whose units end in {@code per}. */
    static <E extends Element> void envelope(
            Session session,
            List<E> elements,
            Function<E, JobDesign.Extremes> extremes,
            List<String> names,
            String per) {
        List<JobDesign.Extremes> rows = elements.stream().map(extremes).toList();
        List<ListingColumn> columns = new ArrayList<>(List.of(new ListingColumn.Integers(
                "component-id", elements.stream().mapToInt(Element::getId).toArray())));
        for (String name : names) {
            int i = names.indexOf(name);
            String unit = (name.startsWith("m") ? "N·m" : "N") + per;
            columns.add(new ListingColumn.Reals(
                    name + "-minimum",
                    unit,
                    rows.stream().mapToDouble(row -> row.least()[i]).toArray()));
            columns.add(new ListingColumn.Reals(
                    name + "-maximum",
                    unit,
                    rows.stream().mapToDouble(row -> row.greatest()[i]).toArray()));
        }
        session.emit(new Event.Listing(session.command(), List.copyOf(columns)));
    }
}
