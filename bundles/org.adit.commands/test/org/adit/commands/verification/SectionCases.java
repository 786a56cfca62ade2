package org.adit.commands.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.commands.Measured;
import org.adit.commands.Trial;
import org.adit.commands.session.Event;
import org.adit.model.history.Series;
import org.adit.model.quantity.Family;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** Sections that yield, crack or age. */
final class SectionCases {
    /** Of the steel plates, in kN·m/m, and their curvature at first yield. */
    private static final double PLASTIC_MOMENT = 250e3 * 0.02 * 0.02 / 4;

    private static final double FIRST_YIELD = 0.125;
    private static final double WIDE = 2 / Math.sqrt(3) * PLASTIC_MOMENT;

    /** Of the linings: the thickness, and the compressive strength in MPa. */
    private static final double T = 0.3;

    private static final double FC = 30;

    /** The area and the depth of each layer of the reinforced strip. */
    private static final double[][] BARS = {{2e-3, 0.25}, {1e-3, 0.05}};

    private SectionCases() {}

    static List<Case> all() {
        List<Case> all = new ArrayList<>();
        IntStream.of(1, 2, 4).forEach(times -> all.add(strip(times)));
        all.add(collapse("Wide strip, simply supported", "shape=1 clamped=0 cells=20", 8 * WIDE));
        all.add(collapse("Wide strip, clamped", "shape=1 clamped=1 cells=20", 16 * WIDE));
        all.add(collapse("Circular plate, simply supported", "shape=2 clamped=0 cells=12", 6.516 * PLASTIC_MOMENT));
        all.add(collapse("Circular plate, clamped", "shape=2 clamped=1 cells=12", 12.55 * PLASTIC_MOMENT));
        all.add(square("simply supported", "clamped=0 cells=5", 24.86, 26.54));
        all.add(square("clamped", "clamped=1 cells=8", 42.86, 49.25));
        for (double tension : new double[] {0, 3}) {
            DoubleStream.of(0, 1, 4.5, 8).forEach(thrust -> all.add(coulomb(thrust, tension)));
        }
        all.add(Case.of(
                "Mohr-Coulomb ring",
                "ring-crushing",
                "",
                Figure.within(3, "crushing pressure, MPa", FC * T / 5, "", trial -> bracket(trial, 1.746, 0.036))));
        double[][] thrustsAndTurns = {{-0.8, 0.25}, {0, 0.15}, {1.5, 0.07}, {3, 0.04}, {5, 0.025}, {7, 0.016}};
        Stream.of(thrustsAndTurns).forEach(pair -> all.add(reinforced(pair[0], pair[1])));
        DoubleStream.of(8.5, 9.2, 9.7).forEach(thrust -> all.add(nearlySquashed(thrust)));
        DoubleStream.of(0, 1.5, 5).forEach(thrust -> all.add(fibres(thrust)));
        all.addAll(List.of(ageing(0, 0, 0), ageing(0, 2, 4e-4), ageing(1, 2, 4e-4)));
        DoubleStream.of(1, 2.5, 4).forEach(thrust -> all.add(column(thrust)));
        return all;
    }

    /** M = Mp (1 − (κy/κ)²/3), at the curvature that the moment has caused. */
    private static Case strip(int times) {
        double moment = PLASTIC_MOMENT * (1 - 1.0 / (3 * times * times));
        return Case.of(
                "Yielding strip",
                "strip-yielding",
                "moment=" + Digits.of(moment, 5),
                Figure.within(3, "moment of the curvature found, kN·m/m", moment, "", trial -> {
                    Measured turns = Measured.ofNodes(trial, "displacement-rotational");
                    double ratio = 2
                            * (turns.vectorAt(0.75, 0.05, 0).y()
                                    - turns.vectorAt(0.25, 0.05, 0).y())
                            / FIRST_YIELD;
                    return PLASTIC_MOMENT * (ratio < 1 ? 2 * ratio / 3 : 1 - 1 / (3 * ratio * ratio));
                }));
    }

    /** The load rises from 97 % by steps of 2 %. */
    private static Case collapse(String name, String plate, double theory) {
        double start = Math.round(9.7 * theory) / 10.0;
        double rise = Math.round(0.2 * theory) / 10.0;
        return Case.of(
                name,
                "plate-collapse",
                plate + " start=" + start + " rise=" + rise,
                Figure.within(3, "collapse pressure, kPa", theory, "", trial -> bracket(trial, start, rise)));
    }

    /** Only bounds are known. The load rises from the lower one, in four steps to the upper. */
    private static Case square(String support, String plate, double lower, double upper) {
        double start = Math.ceil(lower * PLASTIC_MOMENT);
        double rise = Math.floor((upper * PLASTIC_MOMENT - start) / 4);
        return Case.of(
                "Square plate, " + support,
                "plate-collapse",
                "shape=3 " + plate + " start=" + (int) start + " rise=" + (int) rise,
                Figure.between(
                        lower,
                        upper,
                        "collapse load pL²/Mp",
                        Double.NaN,
                        "",
                        trial -> bracket(trial, start, rise) / PLASTIC_MOMENT));
    }

    /** Midway between the last load that stands and the first that does not. */
    private static double bracket(Trial trial, double start, double rise) {
        List<Event.Cycled> solves = trial.events(Event.Cycled.class);
        long standing = solves.stream().takeWhile(Event.Cycled::converged).count();
        return standing == 0 || standing == solves.size() ? Double.NaN : start + rise * (standing - 0.5);
    }

    /** Two stress blocks: M = (fc + ft) d (t − d) / 2, with d = (N + ft t) / (fc + ft). */
    private static Case coulomb(double thrust, double tension) {
        double depth = (thrust + tension * T) / (FC + tension);
        double moment = 500 * (FC + tension) * depth * (T - depth);
        ToDoubleFunction<Trial> found = trial -> 1e-3
                * Measured.of(trial, Family.LINER, "resultant").along(Vector3.X).read(1, "mx");
        return Case.of(
                "Mohr-Coulomb section",
                "section-bent",
                "thrust=" + Digits.of(thrust) + " tension=" + Digits.of(tension),
                moment == 0
                        ? Figure.between(-1, 1, "limit moment, kN·m/m", 0, "", found)
                        : Figure.within(3, "limit moment, kN·m/m", moment, "", found));
    }

    private static Case reinforced(double thrust, double turn) {
        return Case.of(
                "Reinforced strip",
                "section-reinforced",
                "thrust=" + Digits.of(thrust) + " turn=" + turn,
                Figure.within(
                        3,
                        "greatest moment, kN·m/m",
                        1e3 * stressBlockMoment(thrust),
                        "",
                        trial -> 1e3 * greatestMoment(trial)));
    }

    /**
     * Above 0.8 of the squash load of 10.2 MN/m the envelope runs almost along the axis of the moment, which falls to 0. So the distance is
     * taken along the ray from the origin, as a factor of safety is. The moment itself is held to the concrete's own curve,
     * within 1 % of the capacity in pure bending.
     */
    private static Case nearlySquashed(double thrust) {
        double curve = 1e3 * curveMoment(thrust);
        double slack = 10 * stressBlockMoment(0);
        return Case.of(
                "Reinforced strip",
                "section-reinforced",
                "thrust=" + Digits.of(thrust) + " turn=0.016",
                Figure.within(3, "forces at failure over the envelope's", 1, "", trial -> {
                    double moment = greatestMoment(trial);
                    double low = 0.5;
                    double high = 1.5;
                    while (high - low > 1e-6) {
                        double scale = (low + high) / 2;
                        boolean inside = scale * moment < stressBlockMoment(scale * thrust);
                        low = inside ? scale : low;
                        high = inside ? high : scale;
                    }
                    return 1 / low;
                }),
                Figure.between(
                        curve - slack,
                        curve + slack,
                        "greatest moment by the concrete's curve, kN·m/m",
                        curve,
                        "",
                        trial -> 1e3 * greatestMoment(trial)));
    }

    /** The fibres pull with 2 MPa below the depth x. */
    private static Case fibres(double thrust) {
        double x = (thrust + 2 * T) / (0.8 * FC + 2);
        return Case.of(
                "Strip with fibres",
                "section-fibres",
                "thrust=" + Digits.of(thrust) + " turn=" + Digits.of(0.005 / x, 2),
                Figure.within(
                        3,
                        "greatest moment, kN·m/m",
                        1e3 * (2 * (T - x) * (T / 2 + 0.1 * x) + thrust * (T / 2 - 0.4 * x)),
                        "",
                        trial -> 1e3 * greatestMoment(trial)));
    }

    /** In MN·m/m, until a layer has crushed. */
    private static double greatestMoment(Trial trial) {
        Series moment = Measured.history(trial, "moment");
        Series crushed = Measured.history(trial, "crushed");
        int end = (int) IntStream.range(0, moment.size())
                .takeWhile(i -> crushed.value(i) == 0)
                .count();
        return 1e-6 * IntStream.range(0, end).mapToDouble(moment::value).max().orElseThrow();
    }

    /** The capacity in MN·m/m, with fc over 0.8 x and a strain of 0.0035 at the face. The depth x is found by halving. */
    private static double stressBlockMoment(double thrust) {
        double low = 0;
        double high = 10 * T;
        double moment = 0;
        for (int halving = 0; halving < 60; halving++) {
            double x = (low + high) / 2;
            double block = Math.min(T, 0.8 * x);
            double force = FC * block;
            moment = force * (T - block) / 2;
            for (double[] areaAndDepth : BARS) {
                double depth = areaAndDepth[1];
                double bars = areaAndDepth[0]
                        * (Math.clamp(2e5 * 0.0035 * (1 - depth / x), -435, 435) - (depth < block ? FC : 0));
                force += bars;
                moment += bars * (T / 2 - depth);
            }
            low = force < thrust ? x : low;
            high = force < thrust ? high : x;
        }
        return moment;
    }

    /**
     * Likewise with the stress that the concrete has at each depth: elastic to 0.7 fc, and hardening to fc at the strain 1.3 fc/E. What
     * the thrust alone had shortened further unloads elastically. The
     * strip crushes when the middle of the outermost of its 12 layers reaches 0.0035.
     */
    private static double curveMoment(double thrust) {
        // Under the thrust alone the concrete is hardening, and the bars are elastic.
        double area = T - 3e-3;
        double before = (thrust - 0.35 * FC * area) / (15e3 * area + 2e5 * 3e-3);
        DoubleUnaryOperator concrete =
                strain -> Math.clamp(0.35 * FC + 15e3 * strain - 15e3 * Math.max(0, before - strain), 0, FC);
        double low = T / 12;
        double high = 10 * T;
        double moment = 0;
        for (int halving = 0; halving < 60; halving++) {
            double x = (low + high) / 2;
            double force = 0;
            moment = 0;
            for (double depth = T / 2000; depth < T; depth += T / 1000) {
                double slice = T / 1000 * concrete.applyAsDouble(0.0035 * (x - depth) / (x - T / 24));
                force += slice;
                moment += slice * (T / 2 - depth);
            }
            for (double[] areaAndDepth : BARS) {
                double strain = 0.0035 * (x - areaAndDepth[1]) / (x - T / 24);
                double bars = areaAndDepth[0] * (Math.clamp(2e5 * strain, -435, 435) - concrete.applyAsDouble(strain));
                force += bars;
                moment += bars * (T / 2 - areaAndDepth[1]);
            }
            low = force < thrust ? x : low;
            high = force < thrust ? high : x;
        }
        return moment;
    }

    /** Each step of pressure closes the ring by Δp R²/(E t) with the modulus of its day, and then creeps. */
    private static Case ageing(int concrete, double creep, double shrinkage) {
        double closure = 5 * shrinkage * 28 / (28 + 20);
        for (double day : new double[] {0.5, 1, 3, 7}) {
            double young = 30e9 * Math.sqrt(Math.exp(0.25 * (1 - Math.sqrt(28 / day))));
            closure += 50e3 * 25 / (young * T) * (1 + creep * (1 - Math.pow(0.5, (28 - day) / 2)));
        }
        return Case.of(
                "Ageing ring",
                "ring-ageing",
                "concrete=" + concrete + " creep=" + Digits.of(creep) + " shrinkage=" + Digits.of(shrinkage),
                Figure.within(
                        1,
                        "closure at 28 days, mm",
                        1e3 * closure,
                        "",
                        trial -> -1e3
                                * Measured.ofNodes(trial, "displacement")
                                        .vectorAt(0, 0, 5)
                                        .z()));
    }

    /** A solid rectangle yields at M = Mp (1 − (N/Np)²). */
    private static Case column(double thrust) {
        return Case.of(
                "Hinge under thrust",
                "beam-column",
                "thrust=" + Digits.of(thrust),
                Figure.within(
                        1,
                        "limit force at the tip, kN",
                        250 * (1 - Math.pow(thrust / 5, 2)) / 2,
                        "",
                        trial -> 1e-3
                                * Math.abs(
                                        Measured.of(trial, Family.BEAM, "force").read(2, "z"))));
    }
}
