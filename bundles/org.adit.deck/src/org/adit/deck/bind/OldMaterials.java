package org.adit.deck.bind;

/** The materials of FLAC3D 3 to 5, for the error that names today's command and for the rewriting of old decks. */
public final class OldMaterials {
    public static final OldKeywords NAMES = OldKeywords.of("el|astic, n|ull, mo|hr mohr-coulomb, mo|hr-coulomb,"
            + " ss|oftening strain-softening,"
            + " st|rain-softening, dr|ucker-prager, ub|iquitous-joint, su|biquitous softening-ubiquitous,"
            + " ho|ekbrown hoek-brown-pac, mh|oekbrown hoek-brown, an|isotropic, or|thotropic,"
            + " cam|-clay modified-cam-clay, do|ubleyield double-yield");

    private OldMaterials() {}
}
