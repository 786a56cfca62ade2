package org.adit.io.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.io.draw.Bitmap;
import org.adit.io.draw.Pen;
import org.adit.io.draw.Pen.Anchor;
import org.adit.io.draw.Rectangle;
import org.adit.io.scale.DisplayUnit;
import org.adit.io.scene.Colours;
import org.adit.io.scene.ContourField;
import org.adit.io.scene.LiningSection;
import org.adit.io.scene.SectionMeasure;
import org.adit.model.design.SectionDiagram.Station;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** Draws one force of a section on the lining's own shape, as hatched ordinates with the peaks labelled. */
public final class SectionPainter {
    /** The largest ordinate as a share of the lining's extent. */
    private static final double ORDINATE_SHARE = 0.2;

    /** A peak is the extreme of this share of its line on either side, and reaches this share of the largest value. */
    private static final double PEAK_REACH = 0.1;

    private static final double PEAK_SIZE = 0.25;
    private static final int MOST_LABELS = 8;
    private static final double HATCH_SPACING = 7;
    private static final double HEADING = 2 * Pen.LINE + 6;

    /** A station in the plane: its place, the direction of positive values, and its value. */
    private record Ordinate(Station station, Vector3 foot, Vector3 direction, double value) {}

    private final LiningSection section;
    private final SectionMeasure measure;
    private final Rectangle area;
    private final List<List<Ordinate>> lines;
    private final double largest;
    private final DisplayUnit unit;

    /** The length of the ordinate of a unit value. */
    private final double stretch;

    private final Rectangle frame;
    private final Vector3 middle;

    /** Points to a unit of length. */
    private final double scale;

    /** The section has at least one line. */
    public SectionPainter(LiningSection section, SectionMeasure measure, Rectangle tile) {
        this.section = section;
        this.measure = measure;

        Axes plane = Camera.facing(section.normal()).axes();
        lines = section.lines().stream().map(line -> ordinates(line, plane)).toList();
        largest = all().mapToDouble(ordinate -> Math.abs(ordinate.value)).max().orElse(0);
        unit = section.units().display(measure.caption().unit(), largest);
        Vector3 extent = corner(Ordinate::foot, Vector3::max).minus(corner(Ordinate::foot, Vector3::min));
        stretch = largest > 0 ? ORDINATE_SHARE * Math.max(extent.x(), extent.y()) / largest : 0;
        // The box has room for the largest ordinate on either side, so that all forces of a section get one scale.
        Function<Ordinate, Vector3> reach = ordinate -> ordinate.direction
                .max(ordinate.direction.times(-1))
                .times(ORDINATE_SHARE * Math.max(extent.x(), extent.y()));
        Vector3 lower = corner(ordinate -> ordinate.foot.minus(reach.apply(ordinate)), Vector3::min);
        Vector3 upper = corner(ordinate -> ordinate.foot.plus(reach.apply(ordinate)), Vector3::max);
        Rectangle room = tile.inset(47, HEADING + 18, 47, 36);
        middle = lower.plus(upper).times(0.5);
        scale = Math.min(room.width() / (upper.x() - lower.x()), room.height() / (upper.y() - lower.y()));
        // The heading and the scale bar stay close to the drawing.
        double spare = Math.max(0, room.height() - scale * (upper.y() - lower.y())) / 2;
        area = tile.inset(0, spare, 0, spare);
        frame = room.inset(0, spare, 0, spare);
    }

    /** One painter for each measure, in the arrangement that draws the lining largest. */
    public static List<SectionPainter> of(LiningSection section, List<SectionMeasure> measures, Rectangle area) {
        int count = measures.size();
        return IntStream.rangeClosed(1, count)
                .mapToObj(columns -> IntStream.range(0, count)
                        .mapToObj(i -> new SectionPainter(section, measures.get(i), area.tile(i, count, columns)))
                        .toList())
                .max(Comparator.comparingDouble(painters ->
                        painters.getFirst().scale * (painters.getLast().area.right() > area.right() - 1 ? 1.25 : 1)))
                .orElseThrow();
    }

    public void paint(Pen pen) {
        paint(pen, Optional.empty());
    }

    /** A marked station shows its value, and the labels of peaks give way to it. */
    public void paint(Pen pen, Optional<Station> station) {
        pen.text(
                unit.title(ContourField.capitalised(measure.caption().name())),
                area.middleX(),
                area.top() + 14,
                Anchor.MIDDLE,
                Pen.TEXT + 2,
                Pen.INK);
        pen.text(
                pen.fit(measure.convention(), Pen.TEXT, area.width()),
                area.middleX(),
                area.top() + 14 + Pen.LINE,
                Anchor.MIDDLE,
                Pen.MUTED);
        lines.forEach(line -> paintDiagram(pen, line));
        lines.forEach(line -> pen.stroke(Pen.INK, 2.6, flat(line.stream().map(ordinate -> onPaper(ordinate.foot)))));
        List<Rectangle> labels = new ArrayList<>();
        Optional<Ordinate> marked = station.flatMap(
                chosen -> all().filter(ordinate -> ordinate.station == chosen).findFirst());
        marked.ifPresent(ordinate -> labels.add(labelBox(pen, ordinate)));
        peaks().forEach(peak -> label(pen, peak, labels));
        marked.ifPresent(ordinate -> mark(pen, ordinate));
        pen.text(
                pen.fit(section.plane(), Pen.TEXT, area.width() / 2),
                area.left() + 12,
                area.bottom() - 11,
                Anchor.START,
                Pen.MUTED);
        ScaleBar.paint(pen, area, scale, section.units());
    }

    private void mark(Pen pen, Ordinate ordinate) {
        pen.stroke(Colours.SELECTED, 2, flat(Stream.of(onPaper(ordinate.foot), tip(ordinate))));
        pen.dots(Colours.SELECTED, 7, flat(Stream.of(onPaper(ordinate.foot))));
        Rectangle box = labelBox(pen, ordinate);
        pen.fill(Colours.SELECTED, box);
        pen.text(figure(ordinate), box.middleX(), box.middleY(), Anchor.MIDDLE, Pen.PAPER);
    }

    /** The station nearest a point of this painter's area. */
    public Optional<Station> nearest(double x, double y) {
        return all().filter(any -> area.overlaps(new Rectangle(x, y, 1, 1)))
                .min(Comparator.comparingDouble(
                        ordinate -> onPaper(ordinate.foot).distance(new Vector3(x, y, 0))))
                .map(Ordinate::station);
    }

    /** A moment stands on the face that it stretches; all else stands on the outside of the curve where it is positive. */
    private List<Ordinate> ordinates(List<Station> line, Axes plane) {
        Vector3 centroid = line.stream()
                .map(Station::position)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / line.size());
        double bulge = line.stream()
                .mapToDouble(station -> station.normal().dot(station.position().minus(centroid)))
                .sum();
        double side = measure != SectionMeasure.MOMENT
                        && bulge < -1e-6 * line.getLast().distance()
                ? -1
                : 1;
        return line.stream()
                .map(station -> new Ordinate(
                        station,
                        plane.toLocal(station.position()).with(2, 0),
                        plane.toLocal(station.normal()).with(2, 0).unit().times(side),
                        measure.at(station)))
                .toList();
    }

    private void paintDiagram(Pen pen, List<Ordinate> line) {
        List<Ordinate> run = new ArrayList<>(List.of(line.getFirst()));
        for (Ordinate next : line.subList(1, line.size())) {
            Ordinate last = run.getLast();
            if (last.value < 0 != next.value < 0 || last.direction.dot(next.direction) < Math.sqrt(0.5)) {
                boolean fold = last.foot.distance(next.foot) * scale < 0.1;
                Ordinate zero = between(last, next, last.value / (last.value - next.value));
                if (!fold && last.value < 0 != next.value < 0) {
                    run.add(zero);
                }
                paintRun(pen, run);
                run = new ArrayList<>(fold ? List.of() : List.of(run.getLast()));
            }
            run.add(next);
        }
        paintRun(pen, run);
    }

    /** A stretch of one sign without a fold. */
    private void paintRun(Pen pen, List<Ordinate> run) {
        int colour = run.stream().mapToDouble(Ordinate::value).sum() < 0 ? Colours.NEGATIVE : Colours.POSITIVE;
        pen.fill(
                colour,
                0.14,
                flat(Stream.concat(
                        run.stream().map(this::tip), run.reversed().stream().map(ordinate -> onPaper(ordinate.foot)))));
        double spacing = HATCH_SPACING / scale;
        for (int i = 1; i < run.size(); i++) {
            double start = run.get(i - 1).station.distance();
            double length = run.get(i - 1).foot.distance(run.get(i).foot);
            for (double at = spacing * Math.ceil(start / spacing) - start; at < length; at += spacing) {
                Ordinate hatch = between(run.get(i - 1), run.get(i), at / length);
                pen.stroke(Bitmap.mix(colour, Pen.PAPER, 0.5), 0.7, flat(Stream.of(onPaper(hatch.foot), tip(hatch))));
            }
        }
        pen.stroke(
                colour,
                1.5,
                flat(Stream.of(
                                Stream.of(onPaper(run.getFirst().foot)),
                                run.stream().map(this::tip),
                                Stream.of(onPaper(run.getLast().foot)))
                        .flatMap(part -> part)));
    }

    private static Ordinate between(Ordinate from, Ordinate to, double share) {
        return new Ordinate(
                from.station,
                from.foot.plus(to.foot.minus(from.foot).times(share)),
                from.direction.plus(to.direction.minus(from.direction).times(share)),
                from.value + share * (to.value - from.value));
    }

    /** The greatest and the least value, and then the other peaks by their size. */
    private Stream<Ordinate> peaks() {
        Comparator<Ordinate> byValue = Comparator.comparingDouble(Ordinate::value);
        Comparator<Ordinate> bySize = Comparator.comparingDouble(ordinate -> -Math.abs(ordinate.value));
        Stream<Ordinate> local =
                lines.stream().flatMap(line -> line.stream().filter(ordinate -> isPeak(ordinate, line)));
        return Stream.concat(
                        Stream.of(all().max(byValue), all().min(byValue))
                                .flatMap(Optional::stream)
                                .sorted(bySize),
                        local.sorted(bySize))
                .distinct();
    }

    private boolean isPeak(Ordinate peak, List<Ordinate> line) {
        double length = line.getLast().station.distance();
        boolean ring = line.getFirst().foot.distance(line.getLast().foot) < 1e-3 * length;
        return Math.abs(peak.value) >= PEAK_SIZE * largest
                && line.stream().noneMatch(other -> {
                    double apart = Math.abs(other.station.distance() - peak.station.distance());
                    return Math.min(apart, ring ? length - apart : apart) < PEAK_REACH * length
                            && (other.value - peak.value) * peak.value > 0;
                });
    }

    private void label(Pen pen, Ordinate peak, List<Rectangle> taken) {
        Rectangle box = labelBox(pen, peak);
        if (taken.size() < MOST_LABELS && taken.stream().noneMatch(box.inset(-4, -2, -4, -2)::overlaps)) {
            taken.add(box);
            int colour = peak.value < 0 ? Colours.NEGATIVE : Colours.POSITIVE;
            pen.fill(Pen.PAPER, 0.85, box.outline());
            pen.dots(colour, 5, flat(Stream.of(tip(peak))));
            pen.text(figure(peak), box.middleX(), box.middleY(), Anchor.MIDDLE, colour);
        }
    }

    /** Beyond the tip of the ordinate. */
    private Rectangle labelBox(Pen pen, Ordinate ordinate) {
        double width = pen.width(figure(ordinate), Pen.TEXT) + 4;
        Vector3 away = ordinate.direction.times(ordinate.value < 0 ? -1 : 1);
        Vector3 tip = tip(ordinate);
        double distance = 5 + Math.abs(away.x()) * width / 2 + Math.abs(away.y()) * Pen.LINE / 2;
        double left = Math.max(area.left(), Math.min(area.right() - width, tip.x() + away.x() * distance - width / 2));
        return new Rectangle(left, tip.y() - away.y() * distance - Pen.LINE / 2, width, Pen.LINE);
    }

    private String figure(Ordinate ordinate) {
        return Math.abs(ordinate.value) < 1e-4 * largest ? "0" : unit.figure(ordinate.value);
    }

    private Vector3 tip(Ordinate ordinate) {
        return onPaper(ordinate.foot.plus(ordinate.direction.times(stretch * ordinate.value)));
    }

    private Vector3 onPaper(Vector3 point) {
        return new Vector3(
                frame.middleX() + scale * (point.x() - middle.x()),
                frame.middleY() - scale * (point.y() - middle.y()),
                0);
    }

    private Vector3 corner(Function<Ordinate, Vector3> point, BinaryOperator<Vector3> extreme) {
        return all().map(point).reduce(extreme).orElseThrow();
    }

    private Stream<Ordinate> all() {
        return lines.stream().flatMap(List::stream);
    }

    private static double[] flat(Stream<Vector3> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}
