package org.adit.commands.program;

import java.util.ArrayList;
import java.util.List;
import org.adit.commands.session.Session;
import org.adit.deck.bind.OldMaterials;
import org.adit.deck.declare.Command;

/** The commands of FLAC3D 5, each with the one that took its place. */
public final class RetiredCommands {
    private RetiredCommands() {}

    public static List<Command<Session>> all() {
        List<Command<Session>> all = new ArrayList<>(List.of(
                retired("'zone create', as in 'zone create brick'", "generate zone", "generate"),
                retired("'zone gridpoint merge'", "generate merge"),
                retired("'zone separate'", "generate separate"),
                retired("'structure', as in 'structure node fix'", "sel"),
                retired("'structure beam create' or 'structure beam property'", "sel beam", "sel beamsel"),
                retired("'structure cable create' or 'structure cable property'", "sel cable", "sel cablesel"),
                retired("'structure pile create' or 'structure pile property'", "sel pile", "sel pilesel"),
                retired("'structure shell create' or 'structure shell property'", "sel shell", "sel shellsel"),
                retired("'structure liner create' or 'structure liner property'", "sel liner", "sel linersel"),
                retired("'structure geogrid create' or 'structure geogrid property'", "sel geogrid", "sel geogridsel"),
                retired("'structure node'", "sel node"),
                retired("'structure link'", "sel link"),
                retired("'table <name> add'", "table <name> <number>"),
                retired("'table <name> clear' or 'table <name> delete'", "table <name> erase"),
                retired("'table <name> import'", "table <name> read"),
                retired("'table <name> export'", "table <name> write"),
                retired("'zone property'", "property"),
                retired("'zone initialize' or 'zone gridpoint initialize'", "initial"),
                retired("'zone gridpoint fix'", "fix"),
                retired("'zone gridpoint free'", "free"),
                retired("'zone face apply'", "apply"),
                retired("'zone attach by-face'", "attach"),
                retired("'zone delete'", "delete"),
                retired("'zone group'", "group"),
                retired("'zone import'", "impgrid"),
                retired("'zone export'", "expgrid"),
                retired("'zone interface'", "interface"),
                retired("'zone water'", "water"),
                retired("'model range create'", "range"),
                retired("'model new'", "new"),
                retired("'model title'", "title"),
                retired("'model configure'", "configure"),
                retired("'model solve'", "solve"),
                retired("'model factor-of-safety'", "solve fos"),
                retired("'model cycle'", "step"),
                retired("'model save'", "save"),
                retired("'model restore'", "restore"),
                retired(
                        "one of its own for each setting, such as 'model large-strain'; FISH values are set as [name = value]",
                        "set"),
                retired("'model gravity'", "set gravity"),
                retired("'model large-strain'", "set large", "set small"),
                retired("'fish automatic-create'", "set fish"),
                retired("'program log'", "set log", "set logfile"),
                retired("the 'list' of each thing, such as 'zone list' or 'fish list'", "print", "list"),
                retired(
                        "'zone history', 'structure node history' or their kin",
                        "history add",
                        "history gp",
                        "history zone",
                        "history sel",
                        "history id"),
                retired("'model history mechanical'", "history unbalance", "history ratio"),
                retired("'history purge' or 'history delete'", "history reset"),
                retired("'history interval'", "history nstep"),
                retired("'history export'", "history write", "history dump"),
                retired("a FISH variable in [brackets]", "macro")));
        OldMaterials.NAMES.forEach((old, today) ->
                all.add(retired("'zone cmodel assign " + today + "'", "model " + old, "model mechanical " + old)));
        return all;
    }

    private static Command<Session> retired(String today, String path, String... others) {
        return Command.<Session>of(path, "").alias(others).retired(today);
    }
}
