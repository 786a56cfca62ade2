package org.adit.deck.migrate;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.adit.deck.bind.OldFunctions;
import org.adit.deck.bind.OldKeywords;
import org.adit.deck.bind.OldMaterials;
import org.adit.deck.bind.RetiredSyntax;
import org.adit.deck.scan.Lexeme;
import org.adit.deck.source.Characters;
import org.adit.deck.syntax.DeckFile;

/** Gives the FISH of one line today's names. The statements themselves have not changed. */
final class OldFish {
    /** Built-in names that an assignment sets, so that it does not make them the deck's own. */
    private static final Set<String> SETTABLE =
            Set.of("error", "dytime", "dydt", "do_update", "xgrav", "ygrav", "zgrav");

    private static final Set<String> OPERANDS = Set.of(Lexeme.NAME, Lexeme.NUMBER, Lexeme.STRING, ")");

    /** Why names were marked. */
    final Set<String> reasons = new LinkedHashSet<>();

    private final OldProject project;
    private final OldLine line;
    private final Map<Integer, String> changes = new HashMap<>();

    OldFish(OldProject project, OldLine line) {
        this.project = project;
        this.line = line;
    }

    /** Today's text for the lexemes between two indices, with all that lies between them. */
    String convert(int first, int last) {
        StringBuilder text = new StringBuilder();
        int copied = line.lexemes().get(first).start();
        for (int i = first; i <= last; i++) {
            try {
                change(i);
            } catch (Unconvertible doubt) {
                mark(i, doubt.getMessage());
            }
            Lexeme lexeme = line.lexemes().get(i);
            text.append(line.source().text(), copied, lexeme.start()).append(changes.getOrDefault(i, line.text(i)));
            copied = lexeme.end();
        }
        return text.toString();
    }

    /** A call of a function that does not exist stops the run, where an unknown variable would be 0. */
    private void mark(int index, String reason) {
        reasons.add(reason);
        changes.put(index, RetiredSyntax.MARK + "_" + line.text(index) + (line.is(index + 1, "(") ? "" : "()"));
    }

    private void change(int index) {
        if (line.is(index, "define")) {
            changes.put(index, "fish define");
            return;
        }
        String key = line.key(index);
        boolean called = line.is(index + 1, "(");
        boolean bitwise = called
                && key.matches("and|or|not")
                && !(index > 0
                        && OPERANDS.contains(line.lexemes().get(index - 1).terminal()));
        if (!bitwise && (!line.is(index, Lexeme.NAME) || line.is(index - 1, "->"))) {
            return;
        }
        Optional<String> successor = OldFunctions.successor(key);
        if (RetiredSyntax.isMarked(key)) {
            reasons.add(Migration.EARLIER);
        } else if (project.isOwn(key) && !SETTABLE.contains(key)) {
            changes.put(index, project.symbol(line.text(index)));
        } else if (successor.isPresent()) {
            changes.put(index, successor.get());
            if (called) {
                changeArguments(key, index + 1, line.closing(index + 1));
            }
        } else if (OldFunctions.isLost(key, called)) {
            throw new Unconvertible("'" + key + "' has no successor with the same arguments and meaning;"
                    + " see 'fish list intrinsics'");
        }
    }

    private void changeArguments(String key, int open, int close) {
        int commas = 0;
        for (int i = open + 1; i < close; i = line.is(i, "(") ? line.closing(i) + 1 : i + 1) {
            commas += line.is(i, ",") ? 1 : 0;
        }
        // The last argument, if it is one lexeme.
        int last = line.is(close - 2, ",") ? close - 1 : -1;
        switch (key) {
            case "z_prop" -> {
                if (line.is(last, Lexeme.STRING)) {
                    rename(last, MaterialRules.PROPERTIES, "property");
                } else {
                    throw new Unconvertible(
                            "properties have new names, and this one is not written out; use 'zone.prop'");
                }
            }
            case "z_model" -> {
                if (line.is(close + 2, Lexeme.STRING) && line.key(close + 1).matches("==?|#")) {
                    rename(close + 2, OldMaterials.NAMES, "material");
                } else {
                    throw new Unconvertible("materials have new names; use 'zone.model', and compare it with those");
                }
            }
            case "z_group", "gp_group" -> {
                if (commas == 1) {
                    slot(last);
                } else if (project.hasNumberedSlot()) {
                    changes.put(close, ", '1')");
                }
            }
            case "z_isgroup", "gp_isgroup" -> {
                if (commas == 2) {
                    slot(last);
                }
            }
            default -> {}
        }
    }

    private void slot(int index) {
        changes.put(index, project.slot(index < 0 ? "" : line.key(index)));
    }

    private void rename(int index, OldKeywords names, String what) {
        String name = Characters.unquoted(line.text(index));
        changes.put(
                index,
                names.find(DeckFile.symbol(name))
                        .map(today -> "'" + today + "'")
                        .orElseThrow(() -> new Unconvertible(
                                "no rule covers the " + what + " '" + name + "'; give today's name")));
    }
}
