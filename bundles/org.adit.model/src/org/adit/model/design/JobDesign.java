package org.adit.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Frame;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.StructureModel;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.result.StageForces;
import org.adit.model.structure.result.StageLog;
import org.adit.solver.storage.Ints;

/**
 * The check of one kind of element over the whole job. The end of each solve is a stage, whose forces are kept with the section as it
 * was then. They are checked when asked for, so partial factors reach all stages whenever they are given. The present state counts too.
 *
 * @param <C> the check of one element in one state
 */
public abstract sealed class JobDesign<E extends Element, C extends Rating> permits LinerDesign, FrameDesign {
    /** The least and the greatest of each force, without partial factors. */
    public record Extremes(double[] least, double[] greatest) {
        void include(double[] forces, int from) {
            Arrays.setAll(least, i -> Math.min(least[i], forces[from + i]));
            Arrays.setAll(greatest, i -> Math.max(greatest[i], forces[from + i]));
        }
    }

    /** Of equal factors the earlier stage governs; rounding must not pass it on. */
    private static final double TIE = 1 - 1e-6;

    final Structure structure;
    final PartialFactors factors;
    final StageLog log;
    private final Kind kind;
    private final Class<E> type;
    private final String strength;

    /** For each element, the number of the first stage that holds it; ids are used again after a deletion. */
    private final Ints firstStage;

    /** With the name of the property that gives an element a strength. */
    JobDesign(Structure structure, Kind kind, Class<E> type, String strength) {
        this.structure = structure;
        this.kind = kind;
        this.type = type;
        this.strength = strength;
        log = structure.stages(kind);
        factors = PartialFactors.of(structure.declared());
        firstStage = structure.parts().elementState.ints("first-stage", 1, 0);
    }

    abstract boolean isChecked(E element);

    abstract void store(E element, double[] forces);

    /** The numbers that describe its section; a single one if it has no strength. */
    abstract List<Double> section(E element);

    abstract Optional<C> checkNow(E element);

    /** An element that had no strength in that stage takes its present one, unless it has been deleted. */
    abstract Optional<C> checkThen(StageForces stage, int row, Optional<E> element);

    /** A warning of an action or a strength of these elements that the check does not count. */
    public Optional<String> leftOut(List<E> chosen) {
        return Optional.empty();
    }

    /** Ends a stage. It keeps the elements that have a strength, or all if the deck has asked for that. */
    public static void endStage(Structure structure) {
        // The elastic predictor of a step of shrinkage leaves forces that never act.
        if (!structure.parts().elementState.predicting) {
            int number = structure.stages().next();
            List.<JobDesign<?, ?>>of(
                            new LinerDesign(structure),
                            new FrameDesign(structure, Kind.BEAM),
                            new FrameDesign(structure, Kind.PILE))
                    .forEach(design -> design.record(number));
        }
    }

    private void record(int number) {
        StructureModel declared = structure.declared();
        Map<List<Double>, Integer> sections = new LinkedHashMap<>();
        List<E> kept = new ArrayList<>();
        int leftOut = 0;
        for (E element : elements()) {
            if (!declared.isRecordsNone() && (declared.isRecordsAll() || isChecked(element))) {
                kept.add(element);
            } else {
                leftOut = element.getId();
            }
        }
        double[] one = new double[log.width()];
        double[] forces = new double[one.length * kept.size()];
        int[] sectionOf = new int[kept.size()];
        for (int row = 0; row < kept.size(); row++) {
            E element = kept.get(row);
            store(element, one);
            System.arraycopy(one, 0, forces, one.length * row, one.length);
            sectionOf[row] = sections.computeIfAbsent(section(element), key -> sections.size());
            if (firstStage.get(element.getId()) == 0) {
                firstStage.set(element.getId(), number);
            }
        }
        List<double[]> distinct = sections.keySet().stream()
                .map(numbers ->
                        numbers.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        int[] ids = kept.stream().mapToInt(Element::getId).toArray();
        log.add(new StageForces(number, name(), structure.step(), ids, forces, sectionOf, distinct), leftOut);
    }

    /** All of this kind. */
    public List<E> elements() {
        return structure.declared().getElements().stream()
                .filter(element -> Kinds.of(element) == kind)
                .map(type::cast)
                .toList();
    }

    /** Those that have a strength. */
    public List<E> checked() {
        return elements().stream().filter(this::isChecked).toList();
    }

    public Kind kind() {
        return kind;
    }

    /** The name of the property that gives an element a strength. */
    public String strength() {
        return strength;
    }

    /** The stage in which an element came nearest to failing; empty if it has never had a strength. */
    public Optional<StageCheck<C>> governing(E element) {
        StageForces worst = null;
        double least = Double.POSITIVE_INFINITY;
        for (StageForces stage : log.kept()) {
            int row = row(stage, element);
            if (row >= 0 && factor(stage, row) < TIE * least) {
                worst = stage;
                least = factor(stage, row);
            }
        }
        Optional<StageCheck<C>> present = present(element);
        return worst == null || present.isPresent() && present.get().capacity().factor() < TIE * least
                ? present
                : check(worst, row(worst, element));
    }

    /** Likewise for any liner, beam or pile. */
    public static Optional<? extends StageCheck<?>> governing(Structure structure, Element element) {
        return element instanceof Liner liner
                ? new LinerDesign(structure).governing(liner)
                : new FrameDesign(structure, Kinds.of(element)).governing((Frame) element);
    }

    /** That of every element, and of those that have been deleted since. The result is immutable. */
    public List<StageCheck<C>> all() {
        Map<Integer, StageCheck<C>> deleted = new TreeMap<>();
        for (StageForces stage : log.kept()) {
            for (int row = 0; row < stage.elements().length; row++) {
                StageCheck<C> known = deleted.get(stage.elements()[row]);
                if (live(stage, row).isEmpty()
                        && (known == null
                                || factor(stage, row) < TIE * known.capacity().factor())) {
                    check(stage, row)
                            .ifPresent(found -> deleted.put(found.capacity().element(), found));
                }
            }
        }
        return Stream.concat(
                        elements().stream().flatMap(element -> governing(element).stream()), deleted.values().stream())
                .toList();
    }

    /**
     * For each stage, the element that came nearest to failing.
     *
     * @param chosen which of the present elements count
     * @param withDeleted elements that have been deleted since count too
     */
    public List<StageCheck<C>> stages(Predicate<E> chosen, boolean withDeleted) {
        Map<Integer, StageCheck<C>> found = new TreeMap<>();
        Consumer<StageCheck<C>> note = check -> found.merge(
                check.stage(),
                check,
                (known, next) ->
                        next.capacity().factor() < TIE * known.capacity().factor() ? next : known);
        for (StageForces stage : log.kept()) {
            IntStream.range(0, stage.elements().length)
                    .filter(row -> live(stage, row).map(chosen::test).orElse(withDeleted))
                    .boxed()
                    .min(Comparator.comparingDouble(row -> factor(stage, row)))
                    .flatMap(row -> check(stage, row))
                    .ifPresent(note);
        }
        elements().stream()
                .filter(chosen)
                .flatMap(element -> present(element).stream())
                .forEach(note);
        return List.copyOf(found.values());
    }

    /** The check with the least factor; of equal ones, that of the earliest stage. */
    public static <C extends Rating> Optional<StageCheck<C>> least(List<StageCheck<C>> checks) {
        return checks.stream()
                .sorted(Comparator.comparingInt(StageCheck::stage))
                .reduce((known, next) ->
                        next.capacity().factor() < TIE * known.capacity().factor() ? next : known);
    }

    /** Of all that the check of these elements over the job misses. */
    public List<String> warnings(List<E> chosen) {
        return Stream.concat(gap(chosen).stream(), leftOut(chosen).stream()).toList();
    }

    /** A warning if one of these elements went through a stage that was not kept. */
    public Optional<String> gap(List<E> chosen) {
        int last = structure.stages().numberAt(structure.step());
        for (E element : chosen) {
            int gap = missed(element, last);
            if (gap > 0) {
                return Optional.of("the forces of " + kind + " element " + element.getId() + " in stage " + gap
                        + " were not kept, so an earlier peak may be missed; give it " + strength
                        + ", or 'structure liner design record all', before the first solve");
            }
        }
        return Optional.empty();
    }

    /** The first stage before the last that an element went through and that does not hold it; 0 if there is none. */
    private int missed(E element, int last) {
        int[] held = log.kept().stream()
                .filter(stage -> row(stage, element) >= 0)
                .mapToInt(StageForces::number)
                .toArray();
        int early = log.gap(element.getId(), held.length == 0 ? last : held[0]);
        if (early > 0 || held.length == 0) {
            return early;
        }
        return IntStream.range(held[0], last)
                .filter(stage -> Arrays.binarySearch(held, stage) < 0)
                .findFirst()
                .orElse(0);
    }

    /** Every element that has a strength, as it is now. The result is immutable. */
    public List<StageCheck<C>> present() {
        return elements().stream().flatMap(element -> present(element).stream()).toList();
    }

    public Optional<StageCheck<C>> present(E element) {
        int number = structure.stages().numberAt(structure.step());
        String name = number == structure.stages().next()
                ? name()
                : structure.stages().lastName();
        return checkNow(element).map(capacity -> new StageCheck<>(number, name, capacity));
    }

    /** Infinite without a section. */
    private double factor(StageForces stage, int row) {
        if (stage.factors()[row] > 0) {
            return stage.factors()[row];
        }
        double factor =
                check(stage, row).map(found -> found.capacity().factor()).orElse(Double.POSITIVE_INFINITY);
        stage.factors()[row] = stage.section(row).length > 1 ? factor : 0;
        return factor;
    }

    private Optional<StageCheck<C>> check(StageForces stage, int row) {
        return checkThen(stage, row, live(stage, row))
                .map(capacity -> new StageCheck<>(stage.number(), stage.name(), capacity));
    }

    private Optional<E> live(StageForces stage, int row) {
        return Optional.ofNullable(structure.parts().elements.get(stage.elements()[row]))
                .filter(element -> Kinds.of(element) == kind)
                .map(type::cast)
                .filter(element -> existed(element, stage));
    }

    /** Negative if the stage does not hold the element. */
    final int row(StageForces stage, E element) {
        return existed(element, stage) ? Arrays.binarySearch(stage.elements(), element.getId()) : -1;
    }

    private boolean existed(E element, StageForces stage) {
        int first = firstStage.get(element.getId());
        return first > 0 && first <= stage.number();
    }

    private String name() {
        return Objects.requireNonNullElse(structure.declared().getStageName(), "");
    }
}
