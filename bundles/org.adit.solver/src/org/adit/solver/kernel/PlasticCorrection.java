package org.adit.solver.kernel;

import static org.adit.solver.kernel.Arithmetic.AREA_LENGTH;
import static org.adit.solver.kernel.Arithmetic.DET;
import static org.adit.solver.kernel.Arithmetic.DILATION;
import static org.adit.solver.kernel.Arithmetic.J2;
import static org.adit.solver.kernel.Arithmetic.LANES;
import static org.adit.solver.kernel.Arithmetic.PEAK;
import static org.adit.solver.kernel.Arithmetic.THIRD;
import static org.adit.solver.kernel.Arithmetic.VOLUME;

import java.util.Optional;
import org.adit.solver.constitutive.Yield;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.grid.Zones;
import org.adit.solver.material.CoulombSurface;
import org.adit.solver.material.Law;
import org.adit.solver.material.Laws;
import org.adit.solver.material.YieldState;
import org.adit.solver.math.Spectrum;

/** Screens a block's trial stresses by their invariants, and takes only the doubtful tetrahedra to their law. */
final class PlasticCorrection {
    private final Zones zones;
    private final ZoneTable table;
    private final Laws laws;
    private final Spectrum[] spectra = new Spectrum[Tetrahedra.COUNT];
    private final double[] meanChange = new double[Tetrahedra.COUNT];
    private final double[] screen = new double[4];
    private final double[] means = new double[LANES];
    private final double[] safeJ2s = new double[LANES];

    /** Null while the vector code is not at hand. */
    private BlockReturn block;

    private int yielded;

    PlasticCorrection(Zones zones, ZoneTable table, Laws laws) {
        this.zones = zones;
        this.table = table;
        this.laws = laws;
        for (int t = 0; t < spectra.length; t++) {
            spectra[t] = new Spectrum();
        }
    }

    void use(BlockReturn vectors) {
        block = vectors;
    }

    /** The stresses still lack their increment of mean stress, which stays in the workspace and takes the plastic part too. */
    void correct(int first, double[] stress, Arithmetic work) {
        int doubtful = 0;
        for (int lane = 0; lane < LANES; lane++) {
            if (table.present[first + lane] != 0) {
                means[lane] = (stress[lane] + stress[lane + LANES] + stress[lane + 2 * LANES]) * THIRD
                        + work.sum[DILATION + lane];
                double safe = table.safeRootJ2(first + lane, means[lane]);
                safeJ2s[lane] = safe * Math.abs(safe);
                doubtful |= work.sum[PEAK + lane] > safeJ2s[lane] ? 1 << lane : 0;
            }
        }
        int together = doubtful == 0 || block == null ? 0 : returnTogether(first, doubtful, stress, work);
        int[] state = zones.state.array();
        for (int lane = 0; lane < LANES; lane++) {
            int zone = first + lane;
            if (table.present[zone] == 0) {
                continue;
            }
            int now = (doubtful >> lane & 1) == 0 ? 0 : yieldZone(zone, stress, work, (together >> lane & 1) != 0);
            if (now != 0 || (state[zone] & YieldState.NOW) != 0) {
                state[zone] = YieldState.next(state[zone], now);
                yielded += now != 0 ? 1 : 0;
            }
        }
    }

    /** How many zones have yielded since the last call. */
    int takeYielded() {
        int was = yielded;
        yielded = 0;
        return was;
    }

    /** Returns the lanes that it has taken on: those of whole bricks on a fixed surface. */
    private int returnTogether(int first, int doubtful, double[] stress, Arithmetic work) {
        int taken = 0;
        for (int lane = 0; lane < LANES; lane++) {
            int zone = first + lane;
            Optional<CoulombSurface> surface = (doubtful >> lane & 1) != 0 && table.present[zone] == Tetrahedra.ALL
                    ? laws.select(zone).fixedSurface()
                    : Optional.empty();
            if (surface.isPresent()) {
                block.admit(lane, surface.get(), work.sum[DILATION + lane] + table.porePressure(zone), safeJ2s[lane]);
                taken |= 1 << lane;
            } else {
                block.leaveOut(lane);
            }
        }
        int width = block.width();
        for (int lane = 0; lane < LANES; lane += width) {
            if ((taken >> lane & (1 << width) - 1) != 0) {
                block.correct(lane, stress, work.area);
            }
        }
        return taken;
    }

    /** Takes the tetrahedra that are still to be returned to the zone's law, and spreads the plastic change of their mean stress. */
    private int yieldZone(int zone, double[] stress, Arithmetic work, boolean together) {
        int lane = zone % LANES;
        double porePressure = table.porePressure(zone);
        double shift = work.sum[DILATION + lane] + porePressure;
        double perVolume = 1 / work.sum[VOLUME + lane];
        int doubtful = 0;
        // All decompositions come first: free of branches and of each other, several run in the processor at once.
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            if (together
                    ? block.outcome[t * LANES + lane] == BlockReturn.LEFT_TO_THE_LAW
                    : (table.present[zone] >> t & 1) != 0 && work.area[t * AREA_LENGTH + J2 + lane] > safeJ2s[lane]) {
                doubtful |= 1 << t;
                spectra[t].decompose(stress, Zones.offset(zone, t), LANES);
            }
        }
        Law law = together && doubtful == 0 ? null : laws.select(zone);
        int now = 0;
        double zoneChange = 0;
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            double share = work.area[t * AREA_LENGTH + DET + lane] * perVolume;
            if (together && block.outcome[t * LANES + lane] == BlockReturn.RETURNED) {
                zoneChange += share * block.meanChange[t * LANES + lane];
                now |= Yield.SHEAR;
            } else if ((doubtful >> t & 1) != 0) {
                int modes = yieldTetrahedron(law, t, shift, share);
                if (modes == Law.FAILED) {
                    table.failure.diverged(
                            zone,
                            "found no stress on its yield surface; check its strength and dilation, or load it in smaller steps");
                } else if (modes != 0) {
                    spectra[t].recompose(stress, Zones.offset(zone, t), LANES);
                    zoneChange += share * meanChange[t];
                    now |= modes;
                }
            }
        }
        work.sum[DILATION + lane] += zoneChange;
        if (law != null && law.harden(work.sum[VOLUME + lane] * (1.0 / 12))) {
            table.setScreen(zone, law, means[lane] + zoneChange + porePressure, screen);
        }
        return now;
    }

    /** Leaves the corrected deviator in the spectrum, with the mean stress that the tetrahedron had. */
    private int yieldTetrahedron(Law law, int t, double shift, double share) {
        double[] principal = spectra[t].values();
        double before = principal[0] + principal[1] + principal[2];
        for (int i = 0; i < 3; i++) {
            principal[i] += shift;
        }
        int modes = law.correct(principal, share);
        double excess = (principal[0] + principal[1] + principal[2] - before) * THIRD;
        for (int i = 0; i < 3; i++) {
            principal[i] -= excess;
        }
        meanChange[t] = excess - shift;
        return modes;
    }
}
