package org.adit.deck.migrate;

import org.adit.deck.bind.OldKeywords;
import org.adit.deck.bind.OldMaterials;

/** The old commands that give zones a material and its properties, and the tables that those refer to. */
final class MaterialRules {
    static final OldKeywords PROPERTIES = OldKeywords.of("b|ulk, s|hear, y|oung, po|isson, de|nsity, c|ohesion,"
            + " f|riction, te|nsion, di|lation, ct|able table-cohesion, ft|able table-friction, dt|able table-dilation,"
            + " tt|able table-tension, es_p|lastic strain-shear-plastic, et_p|lastic strain-tensile-plastic,"
            + " jc|ohesion joint-cohesion, jf|riction joint-friction, jte|nsion joint-tension, jdil|ation joint-dilation,"
            + " jdip dip, jdd dip-direction, ks|hear cohesion-drucker, qv|ol friction-drucker, qd|il dilation-drucker,"
            + " hbs constant-s, hbmb constant-mb, hba constant-a, hbsigci constant-sci");

    private static final OldKeywords MECHANICAL = OldKeywords.of("me|chanical");
    private static final OldKeywords TABLE =
            OldKeywords.of("in|sert, er|ase clear, n|ame label, r|ead import, w|rite export, so|rt, p|osition");

    private MaterialRules() {}

    static void model(OldCommand command) {
        command.becomes("zone cmodel assign");
        command.skip(MECHANICAL);
        command.expect(OldMaterials.NAMES);
        OldRanges.convert(command, OldRanges.Subject.GRID);
    }

    static void property(OldCommand command) {
        command.becomes("zone property");
        do {
            if (command.expect(PROPERTIES).startsWith("table")) {
                if (command.numberAsName().isNumber(0)) {
                    throw new Unconvertible("table 0 meant none; leave the property out");
                }
            } else {
                ConditionRules.varying(command, 1);
            }
        } while (OldRanges.isBefore(command));
        OldRanges.convert(command, OldRanges.Subject.GRID);
    }

    static void table(OldCommand command) {
        command.becomes("table");
        OldWord name = command.numberAsName();
        String action = command.accept(TABLE).orElse("add");
        switch (action) {
            case "label", "import", "export" -> command.name();
            case "position" -> command.values(3);
            case "add", "insert" -> {
                name.after = action.equals("add") ? " add" : "";
                do {
                    command.values(2);
                } while (command.more());
            }
            default -> {}
        }
    }
}
