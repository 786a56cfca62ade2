package org.adit.presentation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adit.io.report.Chart;
import org.adit.io.report.ChartSeries;
import org.adit.io.report.Page;
import org.adit.model.design.Capacity;
import org.adit.model.design.Capacity.Strip;
import org.adit.model.design.CrossSection;
import org.adit.model.design.Envelope;
import org.adit.model.design.Envelopes;
import org.adit.model.design.FrameCapacity;
import org.adit.model.design.JobDesign;
import org.adit.model.design.JobSummary;
import org.adit.model.design.Rating;
import org.adit.model.design.StageCheck;

/** The envelopes of each section with its elements as points, the elements that are nearest to failing, and the least factor of each stage. */
final class CapacityChapter {
    private static final int MOST_ELEMENTS = 8;
    private static final int MOST_SECTIONS = 6;
    private static final int MOST_STAGES = 40;

    private CapacityChapter() {}

    static void add(Page page, JobSummary<Capacity> job) {
        if (job.governing().isEmpty()) {
            return;
        }
        List<StageCheck<Capacity>> sorted = nearestToFailing(job.governing());
        page.section("Capacity of the liner");
        page.paragraph(
                "Each element is a point, in the stage and the direction that use most of its section. Thrust is positive in compression. The factor"
                        + " of safety scales all forces until an envelope is reached, with "
                        + job.factors().describe() + ". The dashed line marks a factor of 2.");
        warnings(page, job);
        List<List<Capacity>> sections = List.copyOf(sorted.stream()
                .map(StageCheck::capacity)
                .collect(Collectors.groupingBy(
                        check -> check.envelopes().section(), LinkedHashMap::new, Collectors.toList()))
                .values());
        if (sections.size() > MOST_SECTIONS) {
            page.paragraph("The " + MOST_SECTIONS + " most used of " + sections.size() + " sections are drawn.");
        }
        for (List<Capacity> alike : sections.subList(0, Math.min(MOST_SECTIONS, sections.size()))) {
            Envelopes envelopes = alike.getFirst().envelopes();
            page.charts(List.of(
                    chart("moment", envelopes.moment(), alike, Capacity::bending, Strip::moment),
                    chart("shear", envelopes.shear(), alike, Capacity::shearing, Strip::shear)));
            if (envelopes.section().tension() == 0) {
                page.remark(Page.Tone.WARNING, "strength-tension", "is 0, so shear is checked against crushing only.");
            }
        }
        tables(page, job, List.of("Envelope", "Thrust", "Moment", "Shear"), CapacityChapter::cells);
    }

    static void addFrames(Page page, JobSummary<FrameCapacity> job) {
        page.section("Capacity of the " + job.kind() + "s");
        page.paragraph(
                "The elements that come nearest to a plastic hinge, each in its governing stage and at its worst place, with "
                        + job.factors().describe()
                        + ". Thrust is positive in compression. Shear, torsion and buckling are not checked.");
        warnings(page, job);
        tables(
                page,
                job,
                List.of("End", "Thrust", "Moment about y", "Moment about z"),
                check -> List.of(
                        check.end() == 0 ? "between" : Integer.toString(check.end()),
                        Figures.real(check.thrust()),
                        Figures.real(check.momentY()),
                        Figures.real(check.momentZ())));
    }

    private static void warnings(Page page, JobSummary<?> job) {
        job.warnings().forEach(text -> page.remark(Page.Tone.WARNING, "capacity", text));
    }

    /** Of the most used elements, and of the stages. */
    private static <C extends Rating> void tables(
            Page page, JobSummary<C> job, List<String> heads, Function<C, List<String>> cells) {
        Consumer<Stream<StageCheck<C>>> table = checks -> page.table(
                3,
                row("Element", "Stage", heads, "Factor of safety"),
                checks.map(check -> row(
                                Integer.toString(check.capacity().element()),
                                (check.stage() + " " + check.name()).strip(),
                                cells.apply(check.capacity()),
                                Figures.factor(check.capacity().factor())))
                        .toList());
        table.accept(nearestToFailing(job.governing()).stream().limit(MOST_ELEMENTS));
        List<StageCheck<C>> stages = job.stages();
        if (stages.size() > 1) {
            page.paragraph("The element with the least factor of safety in each stage. The job is governed by "
                    + JobDesign.least(stages).orElseThrow().describe() + "."
                    + (stages.size() > MOST_STAGES
                            ? " The " + MOST_STAGES + " most critical of " + stages.size() + " stages are listed."
                            : ""));
            table.accept(nearestToFailing(stages).stream()
                    .limit(MOST_STAGES)
                    .sorted(Comparator.comparingInt(StageCheck::stage)));
        }
    }

    private static <C extends Rating> List<StageCheck<C>> nearestToFailing(List<StageCheck<C>> checks) {
        return checks.stream()
                .sorted(Comparator.comparingDouble(check -> check.capacity().factor()))
                .toList();
    }

    private static List<String> row(String element, String stage, List<String> forces, String factor) {
        return Stream.of(List.of(element, stage), forces, List.of(factor))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> cells(Capacity check) {
        Strip strip = check.governing();
        return List.of(
                check.isGovernedByShear() ? "thrust and shear" : "thrust and moment",
                Figures.real(strip.thrust()),
                Figures.real(strip.moment()),
                Figures.real(strip.shear()));
    }

    private static Chart chart(
            String action,
            Envelope envelope,
            List<Capacity> checks,
            Function<Capacity, Strip> part,
            ToDoubleFunction<Strip> value) {
        List<ChartSeries> traces = new ArrayList<>(List.of(
                outline(ChartSeries.Style.REGION, envelope, 1), outline(ChartSeries.Style.GUIDE, envelope, 0.5)));
        checks.stream()
                .map(part)
                .collect(Collectors.partitioningBy(strip -> strip.utilization() > 1))
                .forEach((fails, strips) -> traces.add(new ChartSeries(
                        fails ? ChartSeries.Style.ALERTS : ChartSeries.Style.DOTS,
                        strips.stream().mapToDouble(value).toArray(),
                        strips.stream().mapToDouble(Strip::thrust).toArray())));
        CrossSection section = checks.getFirst().envelopes().section();
        String about =
                Figures.real(section.thickness()) + " thick, " + (section.isReinforced() ? "reinforced" : "plain")
                        + ", strength " + Figures.real(section.compression(), 4);
        return new Chart(
                "Thrust and " + action,
                about,
                action + (action.equals("moment") ? " (N·m/m)" : " (N/m)"),
                "thrust (N/m)",
                false,
                traces);
    }

    private static ChartSeries outline(ChartSeries.Style style, Envelope envelope, double scale) {
        List<Envelope.Point> points = envelope.outline();
        return new ChartSeries(
                style,
                points.stream().mapToDouble(point -> scale * point.action()).toArray(),
                points.stream().mapToDouble(point -> scale * point.thrust()).toArray());
    }
}
