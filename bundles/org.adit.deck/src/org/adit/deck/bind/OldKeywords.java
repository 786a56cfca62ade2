package org.adit.deck.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Old keywords with what each becomes. An entry such as {@code co|hesion cohesion} gives the old word, a bar after its
 * shortest abbreviation, and today's text; without the last, the old word stands for itself.
 */
public final class OldKeywords {
    public static final OldKeywords NONE = new OldKeywords(List.of());

    private final List<Synonym> entries;

    private record Synonym(String shortest, String whole, String today) {}

    private OldKeywords(List<Synonym> entries) {
        this.entries = entries;
    }

    /** Reads entries between commas. One with a {@code *} stands for three, with x, y and z in its place. */
    public static OldKeywords of(String table) {
        return new OldKeywords(Stream.of(table.split(","))
                .flatMap(OldKeywords::forEachAxis)
                .map(entry -> {
                    String[] parts = entry.strip().split("\\s+", 2);
                    String whole = parts[0].replace("|", "");
                    return new Synonym(parts[0].split("\\|")[0], whole, parts.length > 1 ? parts[1] : whole);
                })
                .toList());
    }

    private static Stream<String> forEachAxis(String entry) {
        return entry.contains("*") ? Stream.of("x", "y", "z").map(axis -> entry.replace("*", axis)) : Stream.of(entry);
    }

    public OldKeywords and(OldKeywords others) {
        return new OldKeywords(
                Stream.concat(entries.stream(), others.entries.stream()).toList());
    }

    /** Today's text for a word in lower case. A whole word wins, and an abbreviation of two different things is none. */
    public Optional<String> find(String typed) {
        Set<String> found = new HashSet<>();
        for (Synonym entry : entries) {
            if (entry.whole.equals(typed)) {
                return Optional.of(entry.today);
            }
            if (typed.startsWith(entry.shortest) && entry.whole.startsWith(typed)) {
                found.add(entry.today);
            }
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    public boolean has(String typed) {
        return find(typed).isPresent();
    }

    /** Gives each whole old word with today's text. */
    public void forEach(BiConsumer<String, String> action) {
        entries.forEach(entry -> action.accept(entry.whole, entry.today));
    }
}
