package org.adit.deck.migrate;

import org.adit.deck.bind.OldKeywords;
import org.adit.deck.bind.OldMaterials;
import org.adit.deck.syntax.DeckFile;

/** The range that ends an old command. */
final class OldRanges {
    static final OldKeywords RANGE = OldKeywords.of("ra|nge");

    private static final OldKeywords ELEMENTS = OldKeywords.of("* position-*, *pos|ition position-*, gr|oup, cy|linder,"
            + " sp|here, an|nulus, pl|ane, id, cid component-id, mo|del cmodel, vol|ume, nr|ange named-range,"
            + " name named-range, un|ion, no|t, any");
    private static final OldKeywords CYLINDER = OldKeywords.of("end1 end-1, end2 end-2, r|adius");
    private static final OldKeywords SPHERE = OldKeywords.of("c|enter, centre center, r|adius");
    private static final OldKeywords PLANE =
            OldKeywords.of("o|rigin, nor|mal, n normal, dip, dd dip-direction, ab|ove, be|low, dis|tance");
    private static final OldKeywords SLOT = OldKeywords.of("sl|ot");

    /** What a range selects, which decides the meaning of {@code id} and {@code group}. */
    enum Subject {
        GRID,
        FACES,
        BARS,
        SHEETS,
        NODES
    }

    private final OldCommand command;
    private final Subject subject;
    private int elements;
    private int alternatives;
    private boolean union;
    private String previous = "";

    private OldRanges(OldCommand command, Subject subject) {
        this.command = command;
        this.subject = subject;
    }

    /** Whether keywords are left before the range or the end. */
    static boolean isBefore(OldCommand command) {
        return command.more() && !RANGE.has(command.ahead());
    }

    /** Converts the range, if there is one, and gives its text. */
    static String convert(OldCommand command, Subject subject) {
        int first = command.taken();
        if (command.accept(RANGE).isPresent()) {
            elements(command, subject);
        }
        String range = command.textFrom(first);
        command.repeatRange(range);
        return range;
    }

    /** Converts the elements that make up the rest of the command. */
    static void elements(OldCommand command, Subject subject) {
        OldWord before = command.last();
        OldRanges range = new OldRanges(command, subject);
        do {
            range.element();
        } while (command.more());
        if (range.alternatives > 0 && range.alternatives != range.elements) {
            throw new Unconvertible("'any' follows only some of the elements; use 'union', or 'or' between groups");
        }
        before.after += range.alternatives > 1 && !range.union ? " union" : "";
    }

    private void element() {
        String key = command.ahead();
        // Before version 5, the name of a range was an element by itself.
        if (command.project.isRange(key) && !ELEMENTS.has(key)) {
            named("named-range ");
            elements++;
            return;
        }
        String element = command.expect(ELEMENTS);
        OldWord word = command.last();
        switch (element) {
            case "union" -> union = true;
            case "any" -> {
                word.drop();
                alternatives++;
            }
            case "not" ->
                refuseIf(
                        subject == Subject.FACES && previous.equals("group"),
                        "a face is now in the groups of the zones on both sides; name the group that it must be in");
            default -> {
                arguments(element);
                elements++;
                previous = element;
            }
        }
    }

    private void arguments(String element) {
        boolean structure = subject != Subject.GRID && subject != Subject.FACES;
        switch (element) {
            case "group" -> {
                refuseIf(structure, "structure is now selected by groups of its own; select by id or position");
                command.name();
                slot(command);
            }
            case "named-range" -> named("");
            case "cmodel" -> command.expect(OldMaterials.NAMES);
            case "cylinder" -> shape(CYLINDER);
            case "sphere", "annulus" -> shape(SPHERE);
            case "plane" -> shape(PLANE);
            default -> {
                boolean component = element.equals("component-id");
                refuseIf(
                        subject == Subject.NODES && (component || element.equals("id")),
                        "nodes and links are now numbered in another order; select by position");
                refuseIf(
                        subject == Subject.SHEETS && component,
                        "triangles may now be numbered in another order; select by id or position");
                command.values(1, 2, ELEMENTS);
            }
        }
    }

    private void named(String prefix) {
        OldWord name = command.name();
        refuseIf(
                (subject == Subject.NODES || subject == Subject.SHEETS)
                        && command.project.selectsById(DeckFile.symbol(name.content())),
                "this range selects by number, and structure is now numbered in another order; select by position");
        name.now = prefix + name.now;
    }

    private void shape(OldKeywords keywords) {
        while (keywords.has(command.ahead())) {
            switch (command.expect(keywords)) {
                case "above", "below" -> {}
                case "radius" -> command.values(1, 2, keywords.and(ELEMENTS));
                case "dip", "dip-direction", "distance" -> command.value();
                default -> command.values(3);
            }
        }
    }

    /** Converts the number of a slot, if one comes next, and says whether it did. */
    static boolean slot(OldCommand command) {
        boolean given = command.accept(SLOT).isPresent();
        if (given) {
            OldWord number = command.value();
            number.now = command.project.slot(number.text);
        }
        return given;
    }

    private static void refuseIf(boolean doubtful, String reason) {
        if (doubtful) {
            throw new Unconvertible(reason);
        }
    }
}
