package org.adit.commands.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.commands.extra.GridExtras;
import org.adit.commands.range.Vectors;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.Occurrence;
import org.adit.deck.declare.ValueType;
import org.adit.deck.declare.Values;
import org.adit.fish.value.Value;
import org.adit.model.ground.Geostatic;
import org.adit.model.mesh.Mesh;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.range.Population;
import org.adit.solver.grid.Zones;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/** The commands that give zones their initial state. */
final class StressCommands {
    private static final ValueType<Value> ANY_VALUE = Values.<Value>either(
                    Values.reals(1, 3)
                            .where(numbers -> numbers.length != 2, "one number, or the three of a vector")
                            .map(numbers -> numbers.length == 1 ? Value.of(numbers[0]) : Value.vector(numbers)),
                    Values.STRING.map(Value::of))
            .shown("<real>|<vector>|<string>");

    static final Keyword<Values.Pair<Integer, Value>> EXTRA = Keyword.of(
                    "extra",
                    Values.pair(Values.integer(1, Mesh.EXTRAS), ANY_VALUE),
                    "Sets the extra variable of that index. Only a number takes modifiers.")
            .with(Variation.WORDS)
            .repeatable();

    private static final Keyword<Integer> STATE =
            Keyword.of("state", Values.integer(0, Integer.MAX_VALUE), "Sets the yield flags; 0 clears them.");
    private static final Keyword<double[]> RATIO = Keyword.of(
            "ratio",
            Values.reals(1, 2),
            "Horizontal over vertical stress: in both directions, or along and across direction-x. The default is 1.");
    private static final Keyword<Vector3> DIRECTION_X = Keyword.of(
                    "direction-x", Vectors.DIRECTION, "The direction of the first ratio.")
            .orElse(Vector3.X);
    private static final Keyword<Double> OVERBURDEN = Keyword.of(
                    "overburden", Values.REAL, "The vertical stress at the top of the grid; compression is negative.")
            .unit("Pa")
            .orElse(0.0);
    private static final Keyword<Boolean> TOTAL =
            Keyword.flag("total", "The ratios apply to total stresses, not to effective ones.");

    private StressCommands() {}

    static List<Command<Session>> all() {
        List<Keyword<?>> values = new ArrayList<>(StressWords.keywords());
        values.addAll(List.of(PropertyCommands.DENSITY, FluidWords.DENSITY, STATE, EXTRA));
        return List.of(
                Command.<Session>of("zone initialize", "Sets the stress, density or yield flags of zones.")
                        .atLeastOneOf(values)
                        .range()
                        .does((session, arguments) -> initialize(new Selection(session, arguments))),
                Command.<Session>of(
                                "zone initialize-stresses",
                                "Sets the stresses at rest from the weight of the ground above each zone.")
                        .keywords(RATIO, DIRECTION_X, OVERBURDEN, TOTAL)
                        .range()
                        .does((session, arguments) -> geostatic(new Selection(session, arguments))));
    }

    /** Checks the extra variables that are written, and returns the work of storing them. */
    static Runnable planExtras(Selection selection, Family family, int[] items, Supplier<Stream<Vector3>> extent) {
        Session session = selection.session();
        Population population = Items.population(session.model(), family);
        List<Runnable> steps = new ArrayList<>();
        for (Occurrence<Values.Pair<Integer, Value>> extra :
                selection.arguments().all(EXTRA)) {
            GridExtras store = new GridExtras(family, extra.value().first());
            Value value = extra.value().second();
            Variation variation = Variation.of(value.isNumber() ? value.real() : 0, extra.modifiers(), extent);
            if (!value.isNumber() && !extra.modifiers().isEmpty()
                    || !variation.replaces()
                            && !IntStream.of(items)
                                    .allMatch(item -> store.get(session, item).isNumber())) {
                throw extra.error(
                        "only numbers can vary, add or multiply; remove the modifier, or set the variable in FISH");
            }
            steps.add(() -> IntStream.of(items).forEach(item -> {
                Value old = store.get(session, item);
                store.set(
                        session,
                        item,
                        value.isNumber()
                                ? Value.of(variation.combine(
                                        old.isNumber() ? old.real() : 0, variation.at(population, item)))
                                : value);
            }));
        }
        return () -> steps.forEach(Runnable::run);
    }

    private static void initialize(Selection selection) {
        Arguments arguments = selection.arguments();
        Zones zones = selection.grid().zones();

        int[] selected = selection.zones();
        List<StressWords.Edit> edits = StressWords.read(selection, selected);
        Runnable extras = planExtras(selection, Family.ZONE, selected, selection.extentOfZones(selected));
        Runnable water = FluidWords.plan(selection, selected, arguments.all(FluidWords.DENSITY));
        PropertyCommands.plan(selection, selected).run();
        water.run();
        extras.run();
        int[] live = IntStream.of(selected).filter(zone -> !zones.isNull(zone)).toArray();
        for (int zone : live) {
            for (StressWords.Edit edit : edits) {
                edit.apply(zone);
            }
        }
        arguments.find(STATE).ifPresent(state -> IntStream.of(live).forEach(zone -> zones.state.set(zone, state)));
        if (!edits.isEmpty()) {
            selection.ground().boundary().disturb();
            if (live.length == 0 && selected.length > 0) {
                selection
                        .session()
                        .warn("every zone in the range is null and takes no stress; assign a material first");
            }
        }
    }

    private static void geostatic(Selection selection) {
        Arguments arguments = selection.arguments();
        Session session = selection.session();
        int[] zones = selection.liveZones();
        double[] ratios = arguments.find(RATIO).orElse(new double[] {1});
        Vector3 gravity = session.model().settings().gravity;
        new Geostatic(
                        ratios[0],
                        ratios[ratios.length - 1],
                        arguments.get(DIRECTION_X),
                        arguments.get(OVERBURDEN),
                        arguments.get(TOTAL))
                .apply(
                        selection.mesh(),
                        gravity,
                        zones,
                        new ThreadPool(session.options().threads()));
        selection.ground().boundary().disturb();

        boolean weightless = gravity.length() == 0
                || IntStream.of(zones)
                        .allMatch(zone -> selection.grid().zones().density.get(zone) == 0);
        if (zones.length > 0 && weightless && arguments.get(OVERBURDEN) == 0) {
            session.warn("the ground has no weight; give 'model gravity' and the zones' density first");
        }
        if (arguments.get(OVERBURDEN) > 0) {
            session.warn(
                    "a positive overburden is a tension; give a negative one for the weight of ground above the grid");
        }
    }
}
