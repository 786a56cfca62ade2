package org.adit.commands.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.adit.commands.listing.ListingBuilder;
import org.adit.commands.listing.Topic;
import org.adit.commands.range.Ranges;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.source.DeckException;
import org.adit.model.Model;
import org.adit.model.design.FrameCapacity;
import org.adit.model.design.FrameDesign;
import org.adit.model.design.StageCheck;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.structure.declared.Frame;
import org.adit.model.structure.declared.Kind;

/** The lists of the check of beams and piles, now and over all stages. */
public final class FrameCommands {
    private FrameCommands() {}

    static List<Command<Session>> of(Kind kind, Family family) {
        return List.of(
                Command.<Session>of(
                                "structure " + kind + " list stages",
                                "Lists for each solve the least factor of safety of the " + kind
                                        + "s, with its element and forces. Without a range, elements that were deleted later count too.")
                        .range()
                        .extension()
                        .does((session, arguments) -> stages(
                                session, arguments, design(session.model(), kind), frames(session, arguments, family))),
                Command.<Session>of(
                                "structure " + kind + " list envelope",
                                "Lists the least and the greatest of each section force and moment along each element and over all stages, without partial factors.")
                        .range()
                        .extension()
                        .does((session, arguments) ->
                                envelope(session, design(session.model(), kind), frames(session, arguments, family))));
    }

    public static Keyword<Topic> capacity(Kind kind) {
        return Topic.of(
                        "capacity",
                        "Thrust (positive in compression) and moments where the element is nearest to yield, and its factor of safety; end 0 is a peak between the ends.",
                        table -> capacity(table, design(table.model(), kind)))
                .with(DesignCommands.ALL_STAGES)
                .extension();
    }

    private static void capacity(ListingBuilder table, FrameDesign design) {
        boolean allStages = table.modifiers().get(DesignCommands.ALL_STAGES);
        List<Frame> frames = frames(table.model(), table.items());
        Map<Integer, StageCheck<FrameCapacity>> checks = new HashMap<>();
        for (Frame frame : frames) {
            checks.put(
                    frame.getId(),
                    (allStages ? design.governing(frame) : design.present(frame))
                            .orElseThrow(
                                    () -> new DeckException(
                                            design.kind() + " element " + frame.getId()
                                                    + " has no strength; set it with 'structure " + design.kind()
                                                    + " property plastic-moment ... plastic-thrust ...', or leave it out of the range")));
        }
        IntFunction<FrameCapacity> check = id -> checks.get(id).capacity();
        table.integers("end", id -> check.apply(id).end())
                .reals("thrust", "N", id -> check.apply(id).thrust())
                .reals("moment-y", "N·m", id -> check.apply(id).momentY())
                .reals("moment-z", "N·m", id -> check.apply(id).momentZ())
                .reals("factor-of-safety", "", id -> check.apply(id).factor());
        if (allStages) {
            table.integers("stage", id -> checks.get(id).stage())
                    .texts("stage-name", id -> checks.get(id).name());
            design.gap(frames).ifPresent(table::warn);
        }
        design.leftOut(frames).ifPresent(table::warn);
    }

    private static void stages(Session session, Arguments arguments, FrameDesign design, List<Frame> frames) {
        StageTable<FrameCapacity> table = StageTable.of(session, arguments, design, frames);
        table.emit(
                session,
                table.integers("end", check -> check.capacity().end()),
                table.reals("thrust", "N", FrameCapacity::thrust),
                table.reals("moment-y", "N·m", FrameCapacity::momentY),
                table.reals("moment-z", "N·m", FrameCapacity::momentZ));
    }

    private static void envelope(Session session, FrameDesign design, List<Frame> frames) {
        design.gap(frames).ifPresent(session::warn);
        JobCommands.envelope(session, frames, design::extremes, FrameDesign.COMPONENTS, "");
    }

    private static FrameDesign design(Model model, Kind kind) {
        return new FrameDesign(model.structure(), kind);
    }

    private static List<Frame> frames(Session session, Arguments arguments, Family family) {
        return frames(session.model(), Ranges.select(session, arguments, Items.population(session.model(), family)));
    }

    private static List<Frame> frames(Model model, int[] ids) {
        return Arrays.stream(ids)
                .mapToObj(id -> (Frame) Items.element(model, id))
                .toList();
    }
}
